package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.appfeed.api.Library;
import dev.appfeed.api.PublishRequest;
import dev.appfeed.api.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shapes that {@code feed_version} selects. SentinelFeedIT compares them with the real tool's. */
class FeedVersionTest {
    private static final String FIRST = "2020-09-13T12:26:40+00:00";
    private static final String SECOND = "2022-04-15T05:20:00+00:00";

    @TempDir
    Path temp;

    private Path library;
    private Git git;

    @BeforeEach
    void anAppWithAHistory() throws IOException {
        library = temp.resolve("library");
        git = Git.init(library);
        Path app = Fixtures.app(library, "wiki");
        git.commitAll(1_600_000_000);
        Fixtures.write(
                app.resolve("wiki.yml"), Fixtures.DESCRIPTION + "cloud_proxy: {port: 80, protect_from_vlan: false}\n");
        git.commitAll(1_650_000_000);
        Fixtures.write(app.resolve("wiki-fr.yml"), "display_name: Carnet\n");
        Fixtures.write(app.resolve("wiki-pt-BR.yml"), "display_name: Caderno\n");
        git.commitAll(1_700_000_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
              | 6 | "Wiki"                       | true  | 2020 |
            3 | 3 | {"en":"Wiki","fr":"Carnet"}  | false | 2020 |
            5 | 5 | {"en":"Wiki","fr":"Carnet"}  | true  | 2020 |
            6 | 6 | "Wiki"                       | true  | 2022 |
            4 | 4 | "Wiki"                       | true  | 2020 | settings.feed-version
            7 | 7 | "Wiki"                       | true  | 2020 | settings.feed-version
            """)
    void buildAndPublishWriteTheShape(
            String setting, int number, String name, boolean protects, String year, String warning) throws IOException {
        Fixtures.write(library.resolve("appfeed.yml"), setting == null ? "" : "feed_version: " + setting);

        Report report = Fixtures.build(library);

        Path built = library.resolve("target/appfeed/public/feed.json");
        JsonNode feed = new ObjectMapper().readTree(built.toFile());
        assertThat(Fixtures.ids(report)).isEqualTo(Stream.ofNullable(warning).toList());
        assertThat(feed.get("version").intValue()).isEqualTo(number);
        assertThat(feed.at("/apps/0/display_name")).hasToString(name);
        assertThat(feed.at("/apps/0/cloud_proxy"))
                .hasToString(
                        "{\"port\":80,\"network\":\"default\"" + (protects ? ",\"protect_from_vlan\":false}" : "}"));
        assertThat(feed.at("/apps/0/publish_date").asText()).startsWith(year);
        assertThat(publish()).isEqualTo(feed);
    }

    @Test
    void aCachedBuildKeepsTheDate() throws IOException {
        Fixtures.write(library.resolve("appfeed.yml"), "feed_version: 6");
        Fixtures.build(library);
        Fixtures.build(library);

        assertThat(library.resolve("target/appfeed/public/feed.json"))
                .content(UTF_8)
                .contains(SECOND)
                .doesNotContain(FIRST);
    }

    @Test
    void aVersionThatTheLibraryNoLongerHasIsDatedByItsRelease() throws IOException {
        publish();
        Fixtures.app(library, "wiki", Fixtures.DESCRIPTION.replace("1.0.0", "2.0.0"), Fixtures.POD);
        git.commitAll(1_750_000_000);
        publish();
        Fixtures.write(library.resolve("appfeed.yml"), "feed_version: 6\napps: {wiki: {withdrawn: {2.0.0: Broken.}}}");

        JsonNode entry = publish().at("/apps/0");

        assertThat(entry.get("version").asText()).isEqualTo("1.0.0");
        assertThat(entry.get("publish_date").asText()).isEqualTo("2023-11-14T22:13:20+00:00");
    }

    private JsonNode publish() throws IOException {
        Report report = AppFeed.publish(PublishRequest.toFolder(Library.at(library), temp.resolve("feed")))
                .report();
        assertThat(report.succeeded()).as(Fixtures.text(report)).isTrue();
        return new ObjectMapper().readTree(temp.resolve("feed/feed.json").toFile());
    }
}
