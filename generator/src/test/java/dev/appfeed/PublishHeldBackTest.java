package dev.appfeed;

import static dev.appfeed.Publishing.index;
import static dev.appfeed.Publishing.succeed;
import static dev.appfeed.Publishing.versions;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.PublishResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Publications that leave some apps as they were: by a request to keep going, or because a version did not rise. */
class PublishHeldBackTest {
    private static final String PAGE = "apps/shop/index.html";

    @TempDir
    Path temp;

    private Publishing library;
    private Path site;

    @BeforeEach
    void publishTwoApps() throws IOException {
        library = new Publishing(Git.init(temp.resolve("library")))
                .pod("wiki", "1.0.0")
                .chart("shop", "shop", "1.0.0", "Sells.")
                .write("manifests/shop/values.yaml", "published: 1\n");
        site = temp.resolve("site");
        succeed(library.to(site));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"values.yaml | unpublished: 1", "templates/map.yaml | {{ broken", "Chart.yaml | name: ["})
    void keepingGoingPublishesTheOthersAndFails(String file, String text) throws IOException {
        String page = Files.readString(site.resolve(PAGE));
        library.pod("wiki", "2.0.0").write("manifests/shop/" + file, text);
        assertThat(AppFeed.publish(library.to(site)).published()).isFalse();

        PublishResult result = AppFeed.publish(library.to(site).withKeepGoing(true));

        assertThat(result.published()).isTrue();
        assertThat(result.report().succeeded()).isFalse();
        assertThat(result.report().diagnostics()).isNotEmpty().allMatch(found -> "shop".equals(found.app()));
        assertThat(result.toText()).startsWith("added     wiki 2.0.0\nskipped   shop\nPublished serial 2");
        SchemaAssert.assertValid("publication", result.toJson());
        assertThat(versions(index(site))).containsExactly("shop 1.0.0", "wiki 2.0.0", "wiki 1.0.0");
        assertThat(site.resolve(PAGE)).hasContent(page);
    }

    @Test
    void aNewAppThatFailsIsLeftOut() throws IOException {
        library.pod("wiki", "2.0.0").write("manifests/blog/Chart.yaml", "name: [");

        assertThat(AppFeed.publish(library.to(site).withKeepGoing(true)).skipped())
                .containsExactly("blog");
        assertThat(versions(index(site))).containsExactly("shop 1.0.0", "wiki 2.0.0", "wiki 1.0.0");
    }

    @Test
    void aFaultOfTheWholeLibraryStopsEverything() throws IOException {
        library.pod("wiki", "2.0.0").write("appfeed.yml", "keep_versions: [");

        assertThat(AppFeed.publish(library.to(site).withKeepGoing(true)).published())
                .isFalse();
        assertThat(index(site).serial()).isEqualTo(1);
    }

    @Test
    void withTheRuleLoweredAChangeWaitsForItsVersion() throws IOException {
        byte[] archive = Files.readAllBytes(site.resolve("charts/shop-1.0.0.tgz"));
        library.write("appfeed.yml", "rules: {version.not-raised: warning}")
                .write("manifests/shop/values.yaml", "waiting: 1\n");
        Path elsewhere = temp.resolve("elsewhere");

        PublishResult result = succeed(library.to(site));
        succeed(library.to(elsewhere).withPrevious(site.toString()));

        assertThat(Fixtures.ids(result.report())).containsExactly("version.not-raised");
        assertThat(result.toText()).startsWith("Nothing changed");
        assertThat(site.resolve("charts/shop-1.0.0.tgz")).hasBinaryContent(archive);
        assertThat(elsewhere.resolve(PAGE))
                .content()
                .contains("<h3>published</h3>")
                .doesNotContain("waiting");

        succeed(library.chart("shop", "shop", "1.1.0", "Sells.").to(site));
        assertThat(site.resolve(PAGE)).content().contains("<h3>waiting</h3>");
    }
}
