package dev.appfeed.internal.output;

import dev.appfeed.api.BaseUrl;
import dev.appfeed.feed.FeedKey;
import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import dev.appfeed.internal.check.CheckedApp;
import dev.appfeed.internal.library.Settings;
import dev.appfeed.internal.site.Site;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes the part of {@code public/} that people read.
 *
 * @param releases all of an app's releases, in the order of the index; may read files, so ask once for each app
 * @param library the apps as the library has them now, by name. In a publication an app of the index may be missing
 *     from it, or be at another version than its latest
 * @param key the key that signs the feed
 */
record SiteFiles(
        Settings settings,
        Index index,
        Function<Index.App, List<Release>> releases,
        Map<String, CheckedApp> library,
        @Nullable BaseUrl baseUrl,
        @Nullable FeedKey key) {

    void write(BiConsumer<String, byte[]> files) {
        library.values().parallelStream()
                .map(CheckedApp::app)
                .forEach(app -> files.accept(EnvSchema.path(app), EnvSchema.of(app, settings.defaultLocale())));
        Map<String, Release> latest = index.apps().stream()
                .flatMap(app -> releases.apply(app).stream()
                        .filter(release -> release.version().equals(app.latest())))
                .collect(Collectors.toMap(Release::name, release -> release));
        Site.write(index, latest, baseUrl == null ? null : baseUrl.uri(), files);
    }
}
