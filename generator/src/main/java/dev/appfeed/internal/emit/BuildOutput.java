package dev.appfeed.internal.emit;

import static java.util.Objects.requireNonNull;

import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Part;
import dev.appfeed.api.Progress;
import dev.appfeed.feed.FeedJson;
import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import dev.appfeed.internal.disk.FileSink;
import dev.appfeed.internal.disk.OutputFolder;
import dev.appfeed.internal.incremental.BuildCache;
import dev.appfeed.internal.library.LibraryConfig;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.AppDates;
import dev.appfeed.internal.release.DatedApp;
import dev.appfeed.internal.release.HelmRepository;
import dev.appfeed.internal.release.ListedApp;
import dev.appfeed.internal.release.ReleaseFiles;
import dev.appfeed.internal.storage.DiskStorage;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the output of a build, keeping the files of the apps that are as the last one left them. */
public final class BuildOutput {
    /** An app that was not checked again, with its dates. */
    public record Kept(String name, BuildCache.Built built, AppDates dates) {}

    /** A file of the earlier output is not what the cache says. Nothing was changed. */
    public static final class StaleException extends RuntimeException {
        StaleException() {
            super(null, null, false, false);
        }
    }

    private final BuildRequest request;
    private final LibraryConfig settings;
    private final List<DatedApp> fresh;
    private final List<Kept> kept;
    private final Progress progress;
    private final Map<String, Map<String, Long>> filesByApp = new ConcurrentHashMap<>();
    private final Map<String, ListedApp> listed = new ConcurrentSkipListMap<>();
    private final AtomicInteger written = new AtomicInteger();

    public BuildOutput(
            BuildRequest request, LibraryConfig settings, List<DatedApp> fresh, List<Kept> kept, Progress progress) {
        this.request = request;
        this.settings = settings;
        this.fresh = fresh;
        this.kept = kept;
        this.progress = progress;
    }

    /** The languages that an app adds to the site. */
    public static Set<String> localesOf(App app) {
        return app.listing().suspended()
                ? Set.of()
                : Stream.concat(
                                SiteApps.texts(app),
                                Stream.of(
                                        app.listing().displayName(),
                                        app.listing().description()))
                        .flatMap(text -> text.byLocale().keySet().stream())
                        .collect(Collectors.toSet());
    }

    public void write() throws IOException {
        Set<String> keptFiles = kept.stream()
                .flatMap(app -> app.built().product().files().keySet().stream())
                .collect(Collectors.toSet());
        OutputFolder.replace(request.out(), request.parts(), keptFiles, out -> {
            if (!kept.parallelStream().allMatch(this::adopt)) {
                throw new StaleException();
            }
            if (!request.parts().equals(Set.of(Part.RENDERED))) {
                writePublic(out);
            }
            if (request.parts().contains(Part.RENDERED)) {
                fresh.parallelStream()
                        .forEach(app -> app.checked()
                                .renderings()
                                .forEach(rendered -> RenderedFiles.write(
                                        rendered,
                                        sink(
                                                out,
                                                "",
                                                path -> Optional.of(app.app().name())))));
            }
        });
    }

    /** What {@link #write} made of an app that was checked. */
    public BuildCache.Product productOf(String name) {
        ListedApp app = listed.get(name);
        return new BuildCache.Product(
                app == null ? null : app.entry().releases().get(0).path(),
                app == null || app.charts().isEmpty()
                        ? null
                        : HelmRepository.knownYaml(app.charts().get(0).metadata()),
                filesByApp.getOrDefault(name, Map.of()));
    }

    private void writePublic(FileSink out) {
        String folder = OutputFolder.PUBLIC + "/";
        List<DatedApp> shown = fresh.stream().filter(DatedApp::isListed).toList();
        shown.parallelStream()
                .forEach(app -> listed.put(
                        app.app().name(),
                        ListedApp.of(
                                app,
                                sink(out, folder, path -> Optional.of(app.app().name())))));
        FileSink sink = sink(out, folder, LivePublic::appOf);
        var files = new PublicFiles(settings, request.baseUrl().orElse(settings.baseUrl()), null, sink);
        List<ListedApp> apps = List.copyOf(listed.values());
        Index index = files.writeUnpublished(apps);
        if (request.parts().contains(Part.SITE)) {
            files.writeBesideSite(index);
            files.site(index, apps, shown)
                    .write(
                            shown.stream().map(app -> app.app().name()).collect(Collectors.toSet()),
                            kept.stream()
                                    .flatMap(app -> app.built().locales().stream())
                                    .collect(Collectors.toSet()),
                            (path, page) -> sink.put(Part.SITE, path, page));
        }
    }

    private FileSink sink(FileSink out, String folder, Function<String, Optional<String>> owner) {
        return (part, path, content) -> {
            if (request.parts().contains(part)) {
                out.put(part, folder + path, content);
                owner.apply(path)
                        .ifPresent(app -> filesByApp
                                .computeIfAbsent(app, name -> new ConcurrentHashMap<>())
                                .put(folder + path, BuildCache.checksum(content)));
                progress.update("Writing files", written.incrementAndGet(), 0);
            }
        };
    }

    /** Lists an app from its files, if they are all as they were written. */
    private boolean adopt(Kept app) {
        BuildCache.Product product = app.built().product();
        var output = new DiskStorage(request.out());
        try {
            for (Map.Entry<String, Long> file : product.files().entrySet()) {
                byte[] content;
                try (InputStream in = output.open(file.getKey())) {
                    content = in.readAllBytes();
                }
                if (BuildCache.checksum(content) != file.getValue()) {
                    return false;
                }
                if (file.getKey().equals(OutputFolder.PUBLIC + "/" + product.release())) {
                    Release release = FeedJson.readRelease(content);
                    String path = requireNonNull(product.release());
                    var link = new Index.ReleaseLink(
                            release.version(),
                            app.dates().changed(),
                            path,
                            content.length,
                            ReleaseFiles.digestIn(path),
                            null);
                    listed.put(
                            app.name(),
                            ListedApp.of(
                                    release,
                                    link,
                                    app.dates(),
                                    product.chartMetadata() == null
                                            ? null
                                            : HelmRepository.fromYaml(product.chartMetadata())));
                }
            }
            return true;
        } catch (IOException missing) {
            return false;
        }
    }
}
