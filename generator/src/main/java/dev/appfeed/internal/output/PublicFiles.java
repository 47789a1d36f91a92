package dev.appfeed.internal.output;

import dev.appfeed.api.BaseUrl;
import dev.appfeed.api.Part;
import dev.appfeed.feed.FeedJson;
import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import dev.appfeed.internal.check.CheckedApp;
import dev.appfeed.internal.library.Settings;
import dev.appfeed.internal.model.ChartRecipe;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes {@code public/}: the feed, the releases, the Helm repository, the index that vouches for them, and the site. */
public final class PublicFiles {
    static final String FOLDER = "public";

    private record Listed(Index.App entry, Release release, HelmRepository.@Nullable Entry chart) {}

    private final Set<Part> parts;
    private final FileSink sink;

    private PublicFiles(Set<Part> parts, FileSink sink) {
        this.parts = parts;
        this.sink = sink;
    }

    /** The apps come sorted by name. */
    public static void write(
            Settings settings, List<DatedApp> apps, @Nullable BaseUrl baseUrl, Set<Part> parts, FileSink sink) {
        if (!parts.equals(Set.of(Part.RENDERED))) {
            new PublicFiles(parts, sink)
                    .write(
                            settings,
                            apps.stream()
                                    .filter(app -> !app.app().listing().suspended())
                                    .toList(),
                            baseUrl);
        }
    }

    private void write(Settings settings, List<DatedApp> apps, @Nullable BaseUrl baseUrl) {
        byte[] feed = SentinelFeed.of(settings.feedVersion(), apps);
        put(Part.FEED, SentinelFeed.PATH, feed);
        List<Listed> listed = apps.parallelStream().map(this::release).toList();
        var files = new TreeMap<>(Map.of(SentinelFeed.PATH, FileDigest.of(feed)));
        List<HelmRepository.Entry> charts =
                listed.stream().flatMap(app -> Stream.ofNullable(app.chart())).toList();
        if (!charts.isEmpty()) {
            byte[] repository = HelmRepository.index(charts);
            put(Part.CHARTS, HelmRepository.INDEX, repository);
            files.put(HelmRepository.INDEX, FileDigest.of(repository));
        }
        var index = new Index(
                Index.FORMAT,
                0,
                settings.title(),
                settings.description(),
                settings.defaultLocale(),
                files,
                listed.stream().map(Listed::entry).toList());
        put(Part.FEED, Index.PATH, FeedJson.write(index));
        if (parts.contains(Part.SITE)) {
            Map<String, Release> latest =
                    listed.stream().map(Listed::release).collect(Collectors.toMap(Release::name, release -> release));
            Map<String, CheckedApp> library =
                    apps.stream().collect(Collectors.toMap(app -> app.app().name(), DatedApp::checked));
            new SiteFiles(
                            settings,
                            index,
                            app -> List.of(java.util.Objects.requireNonNull(latest.get(app.name()))),
                            library,
                            baseUrl,
                            null)
                    .write((path, page) -> put(Part.SITE, path, page));
        }
    }

    private Listed release(DatedApp dated) {
        HelmRepository.Archive archive = dated.app().recipe() instanceof ChartRecipe recipe
                ? HelmRepository.Archive.pack(recipe.chart(), (path, content) -> put(Part.CHARTS, path, content))
                : null;
        Release release = Releases.of(dated.checked(), archive);
        byte[] json = FeedJson.write(release);
        FileDigest digest = FileDigest.of(json);
        String path = "releases/" + release.name() + "/" + digest.sha256() + ".json";
        put(Part.FEED, path, json);
        var entry = new Index.App(
                release.name(),
                release.kind(),
                release.displayName(),
                release.description(),
                release.categories(),
                release.tags(),
                release.architectures(),
                release.version(),
                dated.created(),
                null,
                null,
                List.of(new Index.ReleaseLink(
                        release.version(), dated.changed(), path, digest.size(), digest.sha256(), null)));
        return new Listed(entry, release, archive == null ? null : new HelmRepository.Entry(archive, dated.changed()));
    }

    private void put(Part part, String path, byte[] content) {
        if (parts.contains(part)) {
            sink.put(part, FOLDER + "/" + path, content);
        }
    }
}
