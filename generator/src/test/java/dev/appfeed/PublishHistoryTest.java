package dev.appfeed;

import static dev.appfeed.Publishing.index;
import static dev.appfeed.Publishing.refusal;
import static dev.appfeed.Publishing.succeed;
import static dev.appfeed.Publishing.versions;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.Index;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

/** What a publication keeps, adds, withdraws and refuses. */
class PublishHistoryTest {
    @TempDir
    Path temp;

    private Publishing library;
    private Path site;

    @BeforeEach
    void publishOnce() throws IOException {
        library = new Publishing(Git.init(temp.resolve("library"))).pod("wiki", "1.0.0");
        site = temp.resolve("site");
        assertThat(publish()).startsWith("added     wiki 1.0.0\nPublished serial 1, not signed: ");
    }

    private String publish() {
        return succeed(library.to(site)).toText();
    }

    private JsonNode sentinelApps() throws IOException {
        return new ObjectMapper().readTree(site.resolve("feed.json").toFile()).get("apps");
    }

    private String helmIndex() throws IOException {
        return Files.readString(site.resolve("charts/index.yaml"));
    }

    @Test
    void aChartsEarlierVersionKeepsItsNotesAndTheLatestSaysWhetherItIsDeprecated() throws IOException {
        Path folder = temp.resolve("charts");
        var charts = new Publishing(Git.init(temp.resolve("chart-library")));
        succeed(charts.chart(
                        "shop",
                        "shop",
                        "1.1.0",
                        "Sells.\ndeprecated: true\nannotations: {artifacthub.io/changes: '[Sells more]'}")
                .to(folder));
        assertThat(Publishing.index(folder).apps().get(0).deprecated()).isTrue();

        succeed(charts.chart("shop", "shop", "1.2.0", "Sells.").to(folder));

        assertThat(Publishing.index(folder).apps().get(0).deprecated()).isNull();
        assertThat(folder.resolve("apps/shop/index.html"))
                .content()
                .contains("Sells more", "tag deprecated")
                .doesNotContain("id=\"deprecated\"");
    }

    @Test
    void theSameContentChangesNothing() throws IOException {
        Map<String, String> before = Fixtures.contents(site);
        library.write("manifests/wiki/notes.txt", "a later commit in the app's folder");

        assertThat(publish()).isEqualTo("Nothing changed: serial 1, not signed\n");
        assertThat(Fixtures.contents(site)).isEqualTo(before);
    }

    @Test
    void aFirstPublicationHasTheFeedsOfABuild() throws IOException {
        Fixtures.build(library.root);
        Path built = library.root.resolve("target/appfeed/public");

        assertThat(site.resolve("feed.json")).hasSameBinaryContentAs(built.resolve("feed.json"));
        assertThat(index(site).apps()).isEqualTo(index(built).apps());
    }

    @Test
    void aNewVersionJoinsTheOldWhichKeepsItsFileAndDate() throws IOException {
        Index.App before = index(site).apps().get(0);
        library.pod("wiki", "1.10.0");
        publish();
        library.pod("wiki", "1.9.0");

        assertThat(Fixtures.ids(succeed(library.to(site)).report())).containsExactly("publish.not-latest");
        Index.App after = index(site).apps().get(0);
        assertThat(versions(index(site))).containsExactly("wiki 1.10.0", "wiki 1.9.0", "wiki 1.0.0");
        assertThat(after.releases().get(2)).isEqualTo(before.releases().get(0));
        assertThat(after.releases().get(0).date()).isEqualTo(Instant.ofEpochSecond(1_700_000_200));
        assertThat(after.latest()).isEqualTo("1.10.0");
        assertThat(index(site).serial()).isEqualTo(3);
    }

    @Test
    void aChangedRecipeIsRefusedAtItsVersionAndNothingIsWritten() throws IOException {
        Map<String, String> before = Fixtures.contents(site);
        library.pod("other", "1.0.0").write("manifests/wiki/wiki.kube.yml", Fixtures.POD.replace("web", "www"));

        assertThat(refusal(library.to(site))).isEqualTo("""
                manifests/wiki/wiki.yml:4:10: error [publish.changed] wiki 1.0.0 is published with another recipe; changed: wiki.kube.yml
                   4 | version: "1.0.0"
                     |          ^^^^^^^
                     = hint: raise the version to 1.0.1, or undo the change""");
        assertThat(Fixtures.contents(site)).isEqualTo(before);
    }

    @Test
    void proseChangesWithoutABumpAndKeepsTheDate() throws IOException {
        library.pod("wiki", "1.0.1");
        publish();
        Index.ReleaseLink before = index(site).apps().get(0).releases().get(0);
        library.write("manifests/wiki/README.md", "# Wiki")
                .write("manifests/wiki/wiki-fr.yml", "description: Des notes.\n");

        assertThat(publish()).startsWith("reworded  wiki 1.0.1\n");
        Index.ReleaseLink after = index(site).apps().get(0).releases().get(0);
        assertThat(after.date()).isEqualTo(before.date());
        assertThat(site.resolve(after.path())).content(UTF_8).contains("Des notes.");
        assertThat(site.resolve(before.path())).doesNotExist();
    }

    @Test
    void aPreReleaseIsListedButControllersStayOnTheStableVersion() throws IOException {
        String before = Files.readString(site.resolve("feed.json"));
        library.pod("wiki", "2.0.0-rc1");

        assertThat(publish()).startsWith("added     wiki 2.0.0-rc1 (latest: 1.0.0)\n");
        assertThat(site.resolve("feed.json")).hasContent(before);
    }

    @Test
    void withdrawingTheLatestVersionFallsBackForGood() throws IOException {
        String before = Files.readString(site.resolve("feed.json"));
        library.pod("wiki", "2.0.0");
        publish();
        library.write("appfeed.yml", "apps: {wiki: {withdrawn: {2.0.0: It loses notes.}}}\n");

        assertThat(publish()).startsWith("withdrawn wiki 2.0.0 (latest: 1.0.0)\n");
        Index.ReleaseLink link = index(site).apps().get(0).releases().get(0);
        assertThat(link.withdrawn())
                .isEqualTo(new Index.Withdrawal("It loses notes.", Instant.ofEpochSecond(library.time)));
        assertThat(site.resolve(link.path())).exists();
        assertThat(site.resolve("feed.json")).hasContent(before);

        library.write("appfeed.yml", "");
        assertThat(publish()).startsWith("Nothing changed");
    }

    @Test
    void aMistypedWithdrawalIsAnError() throws IOException {
        library.write("appfeed.yml", "apps: {wiki: {withdrawn: [1.0]}}\n");

        assertThat(refusal(library.to(site)))
                .startsWith("appfeed.yml:1:27: error [publish.unknown-version]")
                .endsWith("name 1.0.0");
    }

    @Test
    void anAppIsWithdrawnOnlyOnPurposeAndNotRestoredByAnOlderCommit() throws IOException {
        library.pod("other", "1.0.0");
        publish();
        library.git.run("rm", "-rq", "manifests/wiki");
        assertThat(Fixtures.ids(succeed(library.commit().to(site)).report())).containsExactly("publish.app-missing");
        assertThat(sentinelApps()).hasSize(2);

        library.write("manifests/wiki/.remove", "Use other.\n");
        assertThat(publish()).startsWith("withdrawn wiki\n");
        Index.App wiki = index(site).apps().get(1);
        assertThat(wiki.latest()).isNull();
        assertThat(wiki.withdrawn().reason()).isEqualTo("Use other.");
        assertThat(sentinelApps()).hasSize(1);

        library.git.run("checkout", "-q", "HEAD~2");
        assertThat(publish()).startsWith("Nothing changed");

        library.git.run("checkout", "-q", "main");
        Files.delete(library.root.resolve("manifests/wiki/.remove"));
        library.write("manifests/wiki/wiki.yml", Fixtures.DESCRIPTION).pod("wiki", "1.0.0");
        assertThat(publish()).startsWith("restored  wiki\n");
    }

    @Test
    void keepVersionsDropsTheLowestButNeverTheLatestAndTheirNumbersAreNotReused() throws IOException {
        library.write("appfeed.yml", "keep_versions: 2\n");
        Path oldest = site.resolve(index(site).apps().get(0).releases().get(0).path());
        for (String version : List.of("1.1.0", "2.0.0-rc1", "2.0.0-rc2")) {
            succeed(library.pod("wiki", version).to(site));
        }

        assertThat(versions(index(site))).containsExactly("wiki 2.0.0-rc2", "wiki 2.0.0-rc1", "wiki 1.1.0");
        assertThat(oldest).doesNotExist();
        assertThat(refusal(library.pod("wiki", "1.0.0").to(site)))
                .contains("[publish.pruned]", "raise the version to 1.1.1");
    }

    @Test
    void anArchiveIsNeverRewrittenAndHelmsIndexHasEachVersionOnOffer() throws IOException {
        succeed(library.chart("cache", "cache", "0.1.0", "Old words").to(site));
        byte[] archive = Files.readAllBytes(site.resolve("charts/cache-0.1.0.tgz"));
        String first = helmIndex();

        assertThat(succeed(library.chart("cache", "cache", "0.1.0", "New words").to(site))
                        .toText())
                .startsWith("reworded  cache");
        assertThat(helmIndex()).isEqualTo(first);

        succeed(library.chart("cache", "cache", "0.2.0", "New words").to(site));
        assertThat(site.resolve("charts/cache-0.1.0.tgz")).hasBinaryContent(archive);
        assertThat(helmIndex())
                .containsSubsequence(
                        "cache-0.2.0.tgz",
                        "Old words",
                        "cache-0.1.0.tgz",
                        FileDigest.of(archive).sha256());
        assertThat(publish()).startsWith("Nothing changed");

        succeed(library.write("appfeed.yml", "apps: {cache: {withdrawn: [0.1.0]}}\n")
                .to(site));
        assertThat(helmIndex()).contains("cache-0.2.0.tgz").doesNotContain("0.1.0");
        succeed(library.write("manifests/cache/.remove", "").to(site));
        assertThat(helmIndex()).contains("entries: {}");
        assertThat(site.resolve("charts/cache-0.1.0.tgz")).hasBinaryContent(archive);
    }

    @Test
    void aRenamedAppCannotReplaceTheArchiveOfItsFormerSelf() throws IOException {
        succeed(library.chart("cache", "cache", "0.1.0", "One").to(site));
        library.write("manifests/cache/.remove", "").chart("store", "cache", "0.1.0", "Two");
        library.write("appfeed.yml", "rules: {chart.name: off}\n");

        assertThat(Fixtures.ids(AppFeed.publish(library.to(site)).report())).contains("publish.chart-taken");
        assertThat(helmIndex()).contains("One");
    }

    @Test
    void aDryRunSaysWhatTheRealOneDoesAndWritesNothing() throws IOException {
        Map<String, String> before = Fixtures.contents(site);
        library.pod("wiki", "1.1.0");
        String said = succeed(library.to(site).withDryRun(true)).toText();

        assertThat(Fixtures.contents(site)).isEqualTo(before);
        assertThat(said).contains("Would publish").isEqualTo(publish().replace("Published", "Would publish"));
        succeed(library.to(temp.resolve("new")).withDryRun(true));
        assertThat(temp.resolve("new")).doesNotExist();
    }

    @Test
    void aShallowCloneIsRefused() throws IOException {
        library.pod("wiki", "1.1.0")
                .git
                .run("clone", "-q", "--depth=1", library.root.toUri().toString(), "../shallow");

        assertThat(refusal(new Publishing(new Git(temp.resolve("shallow"))).to(site)))
                .contains("error [git.shallow]");
    }

    @Test
    void theAtomFeedListsReleasesNewestFirstWhateverTheirText() throws Exception {
        library.pod("wiki", "1.1.0")
                .write(
                        "manifests/wiki/wiki.yml",
                        Fixtures.DESCRIPTION.replace("1.0.0", "1.1.0").replace("Wiki", "\"<W> & \\x01\""));
        publish();

        NodeList titles = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(site.resolve("atom.xml").toFile())
                .getElementsByTagName("title");
        assertThat(IntStream.range(1, titles.getLength())
                        .mapToObj(i -> titles.item(i).getTextContent()))
                .containsExactly("<W> & \uFFFD 1.1.0", "<W> & \uFFFD 1.0.0");
    }

    @Test
    void runningAnOldCommitAgainDropsNoVersionAndRevertsNoText() throws IOException {
        library.write("appfeed.yml", "keep_versions: 1\n").git.run("tag", "old");
        library.write("appfeed.yml", "").write("manifests/wiki/README.md", "Better words.");
        for (String version : List.of("1.0.0", "1.1.0", "1.2.0")) {
            succeed(library.pod("wiki", version).to(site));
        }
        Index before = index(site);
        library.git.run("checkout", "-q", "old");

        assertThat(Fixtures.ids(succeed(library.to(site)).report())).contains("publish.behind");
        assertThat(index(site)).isEqualTo(before);
    }

    @Test
    void preReleasesDoNotCrowdOutAFixToTheStableVersion() throws IOException {
        library.write("appfeed.yml", "keep_versions: 1\n");
        for (String version : List.of("2.0.0-rc1", "2.0.0-rc2", "1.0.1")) {
            succeed(library.pod("wiki", version).to(site));
        }

        assertThat(versions(index(site))).containsExactly("wiki 2.0.0-rc2", "wiki 2.0.0-rc1", "wiki 1.0.1");
    }

    @Test
    void anAppWhoseOnlyVersionIsWithdrawnHasNoLatest() throws IOException {
        succeed(library.write("appfeed.yml", "apps: {wiki: {withdrawn: [1.0.0]}}\n")
                .to(site));

        assertThat(index(site).apps().get(0).latest()).isNull();
        assertThat(sentinelApps()).isEmpty();
    }

    @Test
    void aChartsProseIsNoRecipeUnlessATemplateReadsIt() throws IOException {
        String schema = "{\"properties\": {\"title\": {\"type\": \"string\", \"description\": \"Old\"}}}";
        library.chart("cache", "cache", "0.1.0", "A cache")
                .write("manifests/cache/values.schema.json", schema)
                .write("manifests/cache/README.md", "Old")
                .write(
                        "manifests/cache/templates/help.yaml",
                        "apiVersion: v1\nkind: ConfigMap\nmetadata: {name: help}\ndata: {text: {{ .Files.Get \"README.md\" | quote }} }\n");
        publish();
        library.write("manifests/cache/values.schema.json", schema.replace("Old", "New"))
                .write("manifests/cache/CHANGELOG.md", "")
                .write("manifests/cache/LICENSE", "");
        assertThat(publish()).startsWith("reworded  cache");

        library.write("manifests/cache/README.md", "New")
                .write("manifests/cache/values.schema.json", schema.replace("string", "integer"));
        assertThat(refusal(library.to(site))).contains("changed: README.md and values.schema.json");
    }

    @Test
    void aFolderInAnAppIsNoDestination() {
        assertThat(refusal(library.to(library.root.resolve("manifests/wiki/out"))))
                .contains("in an app's folder");
    }
}
