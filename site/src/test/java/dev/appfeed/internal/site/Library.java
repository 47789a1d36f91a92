package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.feed.FeedJson;
import dev.appfeed.feed.Index;
import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** A library for a test, made from the release files in {@code src/test/resources/releases}. */
record Library(Index index, Map<String, Release> latest) {
    /** Late enough in the day to be the next one east of Greenwich. */
    private static final Instant DATE = Instant.parse("2023-11-14T22:13:20Z");

    static Library sample() throws IOException {
        var title = LocalizedText.english("Shop apps").with("fr", "Applications de la boutique");
        return of(title, "en", json("probe"), json("wiki"));
    }

    static String json(String release) throws IOException {
        return Files.readString(Path.of("src/test/resources/releases", release + ".json"));
    }

    static Library of(LocalizedText title, String defaultLocale, String... releases) throws IOException {
        var apps = new ArrayList<Index.App>();
        var latest = new HashMap<String, Release>();
        for (String json : releases) {
            Release release = FeedJson.readRelease(json.getBytes(UTF_8));
            latest.put(release.name(), release);
            apps.add(entry(release));
        }
        var description = LocalizedText.english("What our shops run.");
        return new Library(
                new Index(Index.FORMAT, 0, title, description, defaultLocale, new TreeMap<>(), apps), latest);
    }

    SortedMap<String, byte[]> site(@Nullable URI baseUrl) {
        var files = new ConcurrentSkipListMap<String, byte[]>();
        Site.write(
                index,
                latest,
                baseUrl,
                (path, content) -> assertThat(files.put(path, content))
                        .as("an earlier %s", path)
                        .isNull());
        return files;
    }

    private static Index.App entry(Release release) {
        String path = "releases/" + release.name() + "/0a1b.json";
        return new Index.App(
                release.name(),
                release.kind(),
                release.displayName(),
                release.description(),
                release.categories(),
                release.tags(),
                release.architectures(),
                release.version(),
                null,
                null,
                null,
                List.of(new Index.ReleaseLink(release.version(), DATE, path, 1, "0a1b", null)));
    }
}
