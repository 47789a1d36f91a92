package dev.appfeed;

import static dev.appfeed.Publishing.refusal;
import static dev.appfeed.Publishing.succeed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.appfeed.api.Library;
import dev.appfeed.api.PublishRequest;
import dev.appfeed.api.Report;
import dev.appfeed.feed.FeedJson;
import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Publishing to a place that is a Helm repository already. */
class PublishAdoptionTest {
    private static final String OLD = """
            apiVersion: v1
            annotations: {owner: platform}
            entries:
              retired:
              - {apiVersion: v1, name: retired, version: 0.1.0, digest: abc, created: "2020-01-01T00:00:00Z", urls: [retired-0.1.0.tgz]}
              wiki:
              - apiVersion: v2
                appVersion: "1.10"
                created: "2024-01-01T10:00:00.123456789+02:00"
                digest: def
                maintainers: [{name: Ada, email: ada@example.org}]
                name: wiki
                urls: [https://example.org/releases/wiki-1.0.0.tgz]
                version: 1.0.0
            generated: "2024-01-01T00:00:00Z"
            """;

    @TempDir
    Path temp;

    private Publishing library;
    private Path site;

    @BeforeEach
    void makeRepository() throws IOException {
        library = new Publishing(Git.init(temp.resolve("library")));
        site = temp.resolve("site");
    }

    @ParameterizedTest
    @CsvSource({"index.yaml, charts/wiki-1.2.0.tgz", "charts/index.yaml, wiki-1.2.0.tgz"})
    void theIndexKeepsEveryOldEntryAndGainsTheNewOnes(String path, String url) throws IOException {
        Fixtures.write(site.resolve(path), OLD);
        Path archive = Fixtures.write(site.resolve(path).resolveSibling("retired-0.1.0.tgz"), "old");

        succeed(wiki("1.1.0").to(site));
        assertThat(succeed(wiki("1.2.0").to(site)).report().diagnostics()).isEmpty();

        JsonNode old = SchemaAssert.yaml(OLD);
        JsonNode now = helmIndex(site.resolve(path));
        assertThat(versions(site.resolve(path))).containsExactly("1.2.0", "1.1.0", "1.0.0");
        assertThat(now.at("/entries/wiki/0/urls/0").asText()).isEqualTo(url);
        assertThat(now.at("/entries/wiki/2")).isEqualTo(old.at("/entries/wiki/0"));
        assertThat(now.at("/entries/retired")).isEqualTo(old.at("/entries/retired"));
        assertThat(now.get("annotations")).isEqualTo(old.get("annotations"));
        assertThat(archive).hasContent("old");
        assertThat(succeed(library.to(site)).toText()).startsWith("Nothing changed");
    }

    @Test
    void aVersionThatItHasIsNotPackedAgainAndCannotChange() throws IOException {
        Fixtures.write(site.resolve("index.yaml"), OLD);

        succeed(wiki("1.0.0").to(site));

        assertThat(helmIndex(site.resolve("index.yaml")).get("entries"))
                .isEqualTo(SchemaAssert.yaml(OLD).get("entries"));
        assertThat(site.resolve("charts/wiki-1.0.0.tgz")).doesNotExist();
        String release = Files.readString(site.resolve(
                Publishing.index(site).apps().get(0).releases().get(0).path()));
        SchemaAssert.assertValid("release", release);
        assertThat(FeedJson.readRelease(release.getBytes(UTF_8)).adoptedChart())
                .isEqualTo(new Release.AdoptedChart("wiki", null, false, "index.yaml"));
        assertThat(site.resolve("apps/wiki/index.html"))
                .content()
                .contains("wiki --version 1.0.0 --repo <span data-address=\"./\"");
        assertThat(site.resolve("subscribe.html")).content().contains("helm repo add apps <span data-address=\"./\"");
        assertThat(succeed(library.to(site)).toText()).startsWith("Nothing changed");
        assertThat(refusal(library.write("manifests/wiki/values.yaml", "a: 1\n").to(site)))
                .contains("[publish.changed]", "raise the version to 1.0.1");
    }

    @Test
    void anOldArchiveThatDiffersFromTheLibraryStaysWithAWarning() throws IOException {
        Fixtures.build(wiki("1.0.0").root);
        Fixtures.copy(library.root.resolve("target/appfeed/public/charts"), site);
        byte[] old = Files.readAllBytes(site.resolve("wiki-1.0.0.tgz"));

        Report report = succeed(
                        library.write("manifests/wiki/values.yaml", "a: 1\n").to(site))
                .report();

        assertThat(Fixtures.text(report)).contains("[publish.adopted]", "it differs in values.yaml");
        assertThat(site.resolve("wiki-1.0.0.tgz")).hasBinaryContent(old);
    }

    @Test
    void withdrawingTakesOutOnlyWhatAppfeedAdded() throws IOException {
        Fixtures.write(site.resolve("index.yaml"), OLD);
        succeed(wiki("1.1.0").to(site));

        Report report = succeed(wiki("1.2.0")
                        .write("appfeed.yml", "apps: {wiki: {withdrawn: [1.0.0, 1.1.0]}}")
                        .to(site))
                .report();

        assertThat(versions(site.resolve("index.yaml"))).containsExactly("1.2.0", "1.0.0");
        assertThat(Fixtures.ids(report)).containsExactly("publish.adopted");
    }

    @Test
    void whatAnotherToolAddsLaterStaysToo() throws IOException {
        Path index = Fixtures.write(site.resolve("index.yaml"), OLD);
        succeed(wiki("1.1.0").to(site));
        Fixtures.write(
                index,
                Files.readString(index)
                        .replace("  wiki:\n", "  wiki:\n    - {name: wiki, version: 1.0.1, urls: [w.tgz]}\n"));

        succeed(wiki("1.2.0").to(site));

        assertThat(versions(index)).containsExactly("1.2.0", "1.1.0", "1.0.1", "1.0.0");
    }

    @Test
    void theOldEntriesComeAlongFromAPreviousPublication() throws IOException {
        Fixtures.write(site.resolve("index.yaml"), OLD);
        succeed(wiki("1.1.0").to(site));
        Path next = temp.resolve("next");

        Report report =
                succeed(wiki("1.2.0").to(next).withPrevious(site.toString())).report();

        assertThat(versions(next.resolve("index.yaml"))).containsExactly("1.2.0", "1.1.0", "1.0.0");
        assertThat(Fixtures.text(report)).contains("archives that the destination lacks: retired-0.1.0.tgz");
    }

    @Test
    void aBranchIsAdoptedLikeAFolder() throws IOException {
        wiki("1.0.0").git.run("switch", "-qc", "gh-pages");
        library.write("index.yaml", OLD).git.run("switch", "-q", "main");

        succeed(PublishRequest.toBranch(Library.at(wiki("1.1.0").root), "gh-pages"));

        assertThat(SchemaAssert.yaml(library.git.run("show", "gh-pages:index.yaml"))
                        .findValuesAsText("version"))
                .containsExactly("0.1.0", "1.1.0", "1.0.0");
    }

    @Test
    void anIndexThatCannotBeReadStopsTheRun() throws IOException {
        Path index = Fixtures.write(site.resolve("index.yaml"), "apiVersion: v1\nentries: [wiki]\n");

        assertThat(refusal(wiki("1.1.0").to(site)))
                .contains("[publish.earlier]", "index.yaml:2", "entries is not a map");
        assertThat(index).hasContent("apiVersion: v1\nentries: [wiki]\n");
        assertThat(site.resolve("index.json")).doesNotExist();
    }

    @Test
    void aSpoiledIndexOfOursIsRepaired() throws IOException {
        library.write(
                "manifests/common/Chart.yaml",
                "{apiVersion: v2, name: common, version: 1.0.0, description: Helps., type: library, maintainers: [Ada]}");
        assertThat(Fixtures.ids(succeed(library.to(site)).report())).containsExactly("chart.metadata");
        Path index = site.resolve("charts/index.yaml");
        String sound = Files.readString(index);
        String spoiled = sound.replace("maintainers: []", "maintainers: [Ada]");
        assertThat(spoiled).isNotEqualTo(sound);
        Fixtures.write(index, spoiled);
        Index feed = Publishing.index(site);
        var files = new TreeMap<>(feed.files());
        files.put("charts/index.yaml", FileDigest.of(spoiled.getBytes(UTF_8)));
        Files.write(
                site.resolve(Index.PATH),
                FeedJson.write(new Index(
                        feed.format(),
                        feed.serial(),
                        feed.title(),
                        feed.description(),
                        feed.defaultLocale(),
                        files,
                        feed.apps())));

        assertThat(succeed(library.to(site)).serial()).isEqualTo(2);
        assertThat(index).hasContent(sound);
    }

    @ParameterizedTest
    @CsvSource({"1.0.0-r1, is below 1.0.0", "1.0.0+2, equals 1.0.0", "1.1.0-r1, is a pre-release"})
    void aVersionThatHelmWouldNotChooseWarns(String version, String cause) throws IOException {
        Fixtures.write(site.resolve("index.yaml"), OLD);

        assertThat(Fixtures.text(succeed(wiki(version).to(site)).report()))
                .contains("[version.helm-order] to Helm, " + version + " " + cause);
        assertThat(versions(site.resolve("index.yaml"))).containsExactlyInAnyOrder(version, "1.0.0");
    }

    private Publishing wiki(String version) throws IOException {
        return library.chart("wiki", "wiki", version, "Keeps notes.");
    }

    private static JsonNode helmIndex(Path file) throws IOException {
        return SchemaAssert.yaml(Files.readString(file));
    }

    private static List<String> versions(Path file) throws IOException {
        return helmIndex(file).at("/entries/wiki").findValuesAsText("version");
    }
}
