package dev.appfeed.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code feed.json}, field by field, beside that of the release of sentinelc-appfeed that writes the same version. */
@Interop({Tool.SENTINELC_4, Tool.SENTINELC_5, Tool.SENTINELC_6})
class SentinelFeedIT {
    private static final String RELEASES = """
            3, SENTINELC_4
            5, SENTINELC_5
            6, SENTINELC_6
            """;

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(textBlock = RELEASES)
    void theSampleLibrary(int version, Tool release) throws IOException {
        TestLibrary library = TestLibrary.copyOf(TestLibrary.PROJECT, temp).withOnlyPodApps();

        assertThat(differences(library, version, release)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = RELEASES)
    void aGeneratedLibraryWithAHistory(int version, Tool release) throws IOException {
        TestLibrary library = TestLibrary.empty(temp);
        for (int commit = 0; commit < 4; commit++) {
            for (int i = 0; i < 30; i++) {
                new GeneratedApp("app-" + commit + "-" + i, version * 1000L + commit * 30L + i).writeTo(library);
            }
            // One app's description changes in each commit, and of another only the README.
            Files.writeString(
                    temp.resolve("manifests/app-0-0/app-0-0.yml"), "# " + commit + "\n", StandardOpenOption.APPEND);
            library.write("manifests/app-0-1/README.md", "Edition " + commit).commit(1_700_000_000 + commit * 86_400);
        }
        new GeneratedApp("uncommitted", version).writeTo(library);

        assertThat(differences(library, version, release)).isEmpty();
    }

    @Test
    void theLibraryThatInitWrites() throws IOException {
        Command.launcher("appfeed").with("init", temp).output();

        assertThat(differences(TestLibrary.empty(temp).commit(1), 6, Tool.SENTINELC_6))
                .isEmpty();
    }

    @Test
    void bothRefuseAShallowClone() throws IOException {
        TestLibrary library = new GeneratedApp("wiki", 1)
                .writeTo(TestLibrary.empty(temp.resolve("full")))
                .commit(1)
                .commit(2);
        Path clone = temp.resolve("shallow");
        library.git("clone", "--quiet", "--depth=1", library.root().toUri(), clone)
                .output();

        assertThat(statuses(clone, "applib-builder")).containsExactly(1, 1);
        assertThat(statuses(clone, "applib-validator", "wiki")).containsExactly(1, 1);
        assertThat(clone.resolve("feed.json")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            applib-builder,   --help,                          0
            applib-builder,   -p manifests -f a.json,          0
            applib-builder,   --path=manifests --filename a,   0
            applib-builder,   --pa manifests --file a.json,    0
            applib-builder,   -pmanifests,                     0
            applib-builder,   -f a.json -f b.json,             0
            applib-builder,   -f manifests,                    1
            applib-builder,   -p nowhere,                      2
            applib-builder,   --bogus,                         2
            applib-builder,   wiki,                            2
            applib-validator, -h,                              0
            applib-validator, wiki -p manifests,               0
            applib-validator, --pat manifests wiki,            0
            applib-validator, other,                           1
            applib-validator, -p manifests,                    2
            applib-validator, wiki wiki,                       2
            """)
    void theSameArgumentsGiveTheSameStatus(String program, String arguments, int status) throws IOException {
        new GeneratedApp("wiki", 1).writeTo(TestLibrary.empty(temp)).commit(1);

        assertThat(statuses(temp, program, (Object[]) arguments.split(" ", -1))).containsExactly(status, status);
    }

    private static List<Integer> statuses(Path folder, String program, Object... arguments) {
        return Stream.of(Tool.SENTINELC_6.sibling(program), Command.launcher(program))
                .map(command -> command.with(arguments).in(folder).run().status())
                .toList();
    }

    /** All but the wording of the network that is added to an app with none. */
    static List<Difference> differences(TestLibrary library, int version, Tool release) throws IOException {
        library.write("appfeed.yml", "feed_version: " + version + "\n");
        release.command("-f", "theirs.json").in(library.root()).output();
        Command.launcher("applib-builder")
                .with("-f", "ours.json")
                .in(library.root())
                .output();
        JsonNode theirs =
                Difference.JSON.readTree(library.root().resolve("theirs.json").toFile());
        JsonNode ours =
                Difference.JSON.readTree(library.root().resolve("ours.json").toFile());

        assertThat(ours.get("apps").size()).isEqualTo(library.apps().size());
        assertThat(orderedKeys(ours)).isEqualTo(orderedKeys(theirs));
        return Difference.between(theirs, ours).stream()
                .filter(found -> !(found.path().matches("/apps/\\d+/networks/default/description/(en|fr)")
                        && found.theirs().asText().startsWith("Zone ")
                        && found.ours().isTextual()))
                .toList();
    }

    /** Their order is that of the form's fields and of the Pod's interfaces. */
    private static List<String> orderedKeys(JsonNode feed) {
        return feed.get("apps")
                .valueStream()
                .flatMap(app -> Stream.of(app.get("vars"), app.get("networks")))
                .flatMap(JsonNode::propertyStream)
                .map(Map.Entry::getKey)
                .toList();
    }
}
