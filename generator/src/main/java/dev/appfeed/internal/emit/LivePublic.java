package dev.appfeed.internal.emit;

import dev.appfeed.feed.Index;
import dev.appfeed.internal.disk.FileSink;
import dev.appfeed.internal.library.LibraryConfig;
import dev.appfeed.internal.release.DatedApp;
import dev.appfeed.internal.release.ListedApp;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes {@code public/} in memory again and again, and keeps the files of the apps that are as they were. */
public final class LivePublic {
    /** An app's folder in the site, perhaps in that of a locale. */
    private static final Pattern APP_FOLDER = Pattern.compile("(?:[^/]+/)??apps/([^/]+)/");

    /** What was made of one app. */
    private record Made(DatedApp from, ListedApp listed, Map<String, byte[]> releases, Map<String, byte[]> pages) {
        static Made of(DatedApp app) {
            var releases = new HashMap<String, byte[]>();
            ListedApp listed = ListedApp.of(app, (part, path, content) -> releases.put(path, content));
            return new Made(app, listed, releases, new ConcurrentHashMap<>());
        }
    }

    /** All that an app's pages depend on besides the app. */
    private record Surroundings(LibraryConfig settings, Set<String> apps, List<String> locales) {}

    private final Map<String, Made> made = new HashMap<>();
    private @Nullable Surroundings surroundings;

    /** The app whose pages a path of the site is among. */
    public static Optional<String> appOf(String path) {
        Matcher folder = APP_FOLDER.matcher(path);
        return folder.lookingAt() ? Optional.of(folder.group(1)) : Optional.empty();
    }

    /** What a build would write, by path within {@code public/}. The apps come sorted by name. */
    public Map<String, byte[]> update(LibraryConfig settings, List<DatedApp> apps) {
        List<DatedApp> shown = apps.stream().filter(DatedApp::isListed).toList();
        List<Made> all = shown.parallelStream()
                .map(app -> Optional.ofNullable(made.get(app.app().name()))
                        .filter(earlier -> earlier.from().equals(app))
                        .orElseGet(() -> Made.of(app)))
                .toList();
        made.clear();
        all.forEach(app -> made.put(app.from().app().name(), app));

        var files = new ConcurrentHashMap<String, byte[]>();
        FileSink sink = (part, path, content) -> files.put(path, content);
        var writer = new PublicFiles(settings, settings.baseUrl(), null, sink);
        List<ListedApp> listed = all.stream().map(Made::listed).toList();
        Index index = writer.writeUnpublished(listed);
        writer.writeBesideSite(index);
        writePages(settings, writer.site(index, listed, shown), files);
        for (Made app : all) {
            files.putAll(app.releases());
            files.putAll(app.pages());
        }
        return files;
    }

    private void writePages(LibraryConfig settings, SiteFiles site, Map<String, byte[]> libraryWide) {
        var now = new Surroundings(settings, Set.copyOf(made.keySet()), site.locales());
        if (!now.equals(surroundings)) {
            made.values().forEach(app -> app.pages().clear());
            surroundings = now;
        }
        Set<String> lacking = made.entrySet().stream()
                .filter(app -> app.getValue().pages().isEmpty())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        site.write(
                lacking,
                (path, content) -> appOf(path)
                        .map(made::get)
                        .map(Made::pages)
                        .orElse(libraryWide)
                        .put(path, content));
    }
}
