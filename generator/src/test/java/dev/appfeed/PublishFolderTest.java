package dev.appfeed;

import static dev.appfeed.Publishing.index;
import static dev.appfeed.Publishing.refusal;
import static dev.appfeed.Publishing.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder under faults, and with other people's files in it. */
class PublishFolderTest {
    @TempDir
    Path temp;

    private Publishing library;
    private Path site;

    @BeforeEach
    void makeLibrary() throws IOException {
        library = new Publishing(Git.init(temp.resolve("library"))).pod("wiki", "1.0.0");
        site = temp.resolve("site");
    }

    @Test
    void otherPeoplesFilesStay() throws IOException {
        Map<String, String> theirs =
                Map.of("CNAME", "apps.example.org", "_headers", "/*\n", "apps/wiki/note.txt", "mine");
        for (var file : theirs.entrySet()) {
            Fixtures.write(site.resolve(file.getKey()), file.getValue());
        }
        assertThat(Fixtures.ids(succeed(library.to(site)).report())).containsExactly("publish.foreign");
        succeed(library.pod("wiki", "2.0.0")
                .write("appfeed.yml", "keep_versions: 1\n")
                .to(site));

        assertThat(Fixtures.contents(site)).containsAllEntriesOf(theirs);
    }

    @Test
    void someoneElsesFeedIsNotReplaced() throws IOException {
        Fixtures.write(site.resolve("feed.json"), "{}");

        assertThat(refusal(library.to(site))).startsWith("../site/feed.json: error [output.foreign]");
        assertThat(site.resolve("index.json")).doesNotExist();
    }

    @Test
    void aCopyThatLostItsHiddenFilesIsStillOurs() throws IOException {
        succeed(library.to(site));
        Files.delete(site.resolve(".appfeed/published"));

        assertThat(succeed(library.pod("wiki", "2.0.0").to(site)).report().diagnostics())
                .isEmpty();
        assertThat(Publishing.versions(index(site))).containsExactly("wiki 2.0.0", "wiki 1.0.0");
    }

    /** The process is killed as soon as the hidden folder of that step appears. */
    @ParameterizedTest
    @ValueSource(strings = {"staged", "committed"})
    void afterAKillTheIndexNamesOnlyWhatIsThereAndTheNextRunMendsTheRest(String step) throws IOException {
        succeed(library.to(site));
        Path undisturbed = Fixtures.copy(site, temp.resolve("undisturbed"));
        for (int i = 0; i < 60; i++) {
            Fixtures.app(library.root, "app" + i);
        }
        library.write("manifests/wiki/README.md", "Replaces the release's file.");
        succeed(library.to(undisturbed));

        Process publisher = library.start(site.toString());
        while (publisher.isAlive() && !Files.exists(site.resolve(".appfeed").resolve(step))) {
            Thread.onSpinWait();
        }
        publisher.destroyForcibly().onExit().join();

        assertThat(index(site).apps().stream().flatMap(app -> app.releases().stream()))
                .allMatch(link -> Files.exists(site.resolve(link.path())));
        assertThat(succeed(library.to(site).withDryRun(true)).serial()).isEqualTo(2);
        succeed(library.to(site));
        assertThat(Fixtures.contents(site)).isEqualTo(Fixtures.contents(undisturbed));
    }

    @Test
    void aStopBetweenTheSignatureAndTheIndexIsFinishedByTheNextRun() throws IOException {
        AppFeed.generateKeys(temp);
        Path key = temp.resolve("appfeed.key");
        succeed(library.to(site).withKey(key));
        Path before = Fixtures.copy(site, temp.resolve("before"));
        succeed(library.pod("wiki", "2.0.0").to(site).withKey(key));
        Map<String, String> whole = Fixtures.contents(site);
        Files.createDirectories(site.resolve(".appfeed/committed/.appfeed"));
        for (String late : List.of("index.json", ".appfeed/published")) {
            Files.move(site.resolve(late), site.resolve(".appfeed/committed").resolve(late));
            Files.copy(before.resolve(late), site.resolve(late));
        }

        assertThat(succeed(library.to(site).withKey(key)).toText()).isEqualTo("Nothing changed: serial 2, signed\n");
        assertThat(Fixtures.contents(site)).isEqualTo(whole);
    }

    @Test
    void publishersToOneFolderTakeTurns() throws IOException {
        var other = new Publishing(Git.init(temp.resolve("other"))).pod("shop", "1.0.0");
        List<Process> publishers = List.of(library.start(site.toString()), other.start(site.toString()));

        assertThat(publishers).allMatch(process -> process.onExit().join().exitValue() == 0);
        assertThat(Publishing.versions(index(site))).containsExactly("shop 1.0.0", "wiki 1.0.0");
    }
}
