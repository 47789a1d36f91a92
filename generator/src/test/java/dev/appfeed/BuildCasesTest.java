package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Library;
import dev.appfeed.api.Report;
import dev.appfeed.feed.FeedJson;
import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each folder in {@code cases/builds} is a library, with its feed and renderings in {@code expected}. */
class BuildCasesTest {
    @TempDir
    Path temp;

    static List<Path> cases() throws IOException {
        return Fixtures.cases("builds");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void writesExactlyWhatIsExpected(Path library) throws IOException {
        // A copy, so that the dates do not come from this project's own history.
        Report report = AppFeed.build(BuildRequest.of(Library.at(Fixtures.copy(library, temp))));
        assertThat(report.succeeded()).as(Fixtures.text(report)).isTrue();
        Map<String, String> written = Fixtures.contents(temp.resolve("target/appfeed"));
        // The pages have goldens of their own, in the site module.
        written.keySet().removeIf(path -> path.startsWith("public/schemas/"));
        written.keySet().removeIf(path -> !path.startsWith("rendered/") && !path.matches(".*\\.(json|yaml)"));

        Path expected = library.resolve("expected");
        if (Fixtures.UPDATE && Files.exists(expected)) {
            for (Path stale : Fixtures.files(expected)) {
                Files.delete(stale);
            }
        }
        for (Map.Entry<String, String> file : written.entrySet()) {
            Fixtures.assertGolden(expected.resolve(file.getKey()), file.getValue());
        }
        assertThat(written.keySet()).isEqualTo(Fixtures.contents(expected).keySet());
    }

    @Test
    void theSampleLibraryIsFaultlessAndItsIndexVouchesForEveryFile() throws IOException {
        Fixtures.copy(Path.of("../manifests"), temp.resolve("manifests"));
        Fixtures.copy(Path.of("../environments"), temp.resolve("environments"));
        Files.copy(Path.of("../appfeed.yml"), temp.resolve("appfeed.yml"));
        int apps = temp.resolve("manifests").toFile().list().length;

        assertThat(Fixtures.text(Fixtures.build(temp))).isEqualTo("Checked " + apps + " apps: no problems\n");

        Path site = temp.resolve("target/appfeed/public");
        Index index = FeedJson.readIndex(Files.readAllBytes(site.resolve("index.json")));
        assertThat(index.files()).containsOnlyKeys("feed.json", "charts/index.yaml");
        for (Map.Entry<String, FileDigest> file : index.files().entrySet()) {
            assertThat(FileDigest.of(Files.readAllBytes(site.resolve(file.getKey()))))
                    .isEqualTo(file.getValue());
        }
        assertThat(index.apps()).hasSize(apps);
        for (Index.App app : index.apps()) {
            Index.ReleaseLink link = app.releases().get(0);
            byte[] release = Files.readAllBytes(site.resolve(link.path()));
            assertThat(FileDigest.of(release)).isEqualTo(new FileDigest(link.size(), link.sha256()));
            assertThat(FeedJson.write(FeedJson.readRelease(release))).isEqualTo(release);
            assertThat(site.resolve("fr/apps/" + app.name() + "/index.html")).exists();
        }
    }

    @Test
    void localeAndTimeZoneChangeNoByte() throws IOException {
        Fixtures.copy(Path.of("src/test/cases/builds/every-option"), temp);
        Fixtures.build(temp);
        Map<String, String> first = Fixtures.contents(temp.resolve("target"));
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
            assertThat(Fixtures.build(temp).succeeded()).isTrue();
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }

        assertThat(Fixtures.contents(temp.resolve("target"))).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wiki.yml      | Notes for a team.     | Other words.            | false
            wiki.yml      | label: Title          | label: Heading          | false
            wiki.yml      | [arm64, amd64]        | [amd64, "arm64"] # both | false
            wiki.yml      | version: 1.10         | version: 1.11           | false
            wiki-fr.yml   | Titre                 | Intitulé                | false
            README.md     | Keeps                 | Holds                   | false
            wiki.yml      | default: 8080         | default: 8081           | true
            wiki.yml      | reveal_once: yes      | reveal_once: no         | true
            wiki.yml      | 5353/udp              | 5354/udp                | true
            wiki.yml      | placeholder: abc      | placeholder: abd        | true
            wiki.kube.yml | wiki:1.0              | wiki:1.1                | true
            """)
    void theRecipeDigestFollowsWhatAffectsAnInstallation(String name, String from, String to, boolean changes)
            throws IOException {
        Fixtures.copy(Path.of("src/test/cases/builds/every-option"), temp);
        Release.Recipe before = builtRecipe();
        Path file = temp.resolve("manifests/wiki").resolve(name);
        assertThat(file).content(UTF_8).contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
        Release.Recipe after = builtRecipe();

        assertThat(!after.sha256().equals(before.sha256())).isEqualTo(changes);
        assertThat(after.files().keySet().stream()
                        .filter(path ->
                                !after.files().get(path).equals(before.files().get(path))))
                .isEqualTo(changes ? List.of(name) : List.of());
    }

    private Release.Recipe builtRecipe() throws IOException {
        assertThat(Fixtures.build(temp).succeeded()).isTrue();
        List<Path> releases = Fixtures.files(temp.resolve("target/appfeed/public/releases"));
        assertThat(releases).hasSize(1);
        return FeedJson.readRelease(Files.readAllBytes(releases.get(0))).recipe();
    }
}
