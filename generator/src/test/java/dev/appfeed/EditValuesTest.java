package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.EditRequest;
import dev.appfeed.api.EditResult;
import dev.appfeed.api.InstanceId;
import dev.appfeed.api.Library;
import dev.appfeed.api.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditValuesTest {
    private static final InstanceId WIKI = InstanceId.parse("prod/wiki");
    private static final String FILE = """
            # The front desk's wiki.
            app: wiki
            values:
                # Shown in the header.
                title:   Front desk   # keep it short
                motd: | # two lines
                    one
                    two

                user: ann
                password:
                    from_env: WIKI_PASSWORD
            # The end.
            """;

    @TempDir
    Path root;

    private Library library;
    private Path file;

    @BeforeEach
    void oneInstance() throws IOException {
        library = Library.at(root);
        Fixtures.app(
                root,
                "wiki",
                Fixtures.DESCRIPTION + """
                vars:
                  title: {required: true}
                  motd: {type: textarea}
                  user: {immutable: true, default: admin}
                  port: {type: number, default: 80}
                  password: {secret: true}
                  pin: {type: password}
                  salt: {auto: true, secret: true, default: random_hex(8)}
                """,
                Fixtures.POD + Fixtures.args("title, motd, user, port, password, pin, salt"));
        file = Fixtures.write(root.resolve("environments/prod/wiki.yml"), FILE);
    }

    @Test
    void setMergesAndKeepsCommentsAndOrder() throws IOException {
        EditResult result = set("port=8080", "title=no", "motd=a: b", "pin=1234");

        assertThat(Files.readString(file)).isEqualTo("""
                # The front desk's wiki.
                app: wiki
                values:
                    # Shown in the header.
                    title:   "no"   # keep it short
                    motd: "a: b" # two lines

                    user: ann
                    password:
                        from_env: WIKI_PASSWORD
                    port: 8080
                    pin: "1234"
                # The end.
                """);
        assertThat(result.toText()).isEqualTo("""
                title: Front desk -> no
                motd: "one\\ntwo\\n" -> a: b
                port: 80 -> 8080
                pin: "" -> ********
                The app restarts when this is deployed.
                """);
    }

    @Test
    void aCommentInsideAValueThatChangesStays() throws IOException {
        Files.writeString(file, "values:\n  title: T\n  password:\n    # In the vault.\n    from_env: A\n");

        AppFeed.editValues(
                EditRequest.set(library, WIKI, Values.none().withJson("{\"password\": {\"from_env\": \"B\"}}")));

        assertThat(file).hasContent("values:\n  title: T\n    # In the vault.\n  password: {from_env: B}\n");
    }

    @Test
    void unsetAndReplaceRemoveWholeEntries() throws IOException {
        AppFeed.editValues(EditRequest.unset(library, WIKI, List.of("motd", "port")));
        assertThat(Files.readString(file))
                .isEqualTo(FILE.replace("    motd: | # two lines\n        one\n        two\n", ""));

        EditResult result = AppFeed.editValues(EditRequest.replace(
                library, WIKI, Values.none().with("user", "ann").with("title", "Front desk")));
        assertThat(Files.readString(file)).endsWith("\n    user: ann\n# The end.\n");
        assertThat(result.toText()).startsWith("password: {from_env: WIKI_PASSWORD} -> \"\" (default)\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                               | motd=m | values:\\n  motd: m\\n
            app: wiki                        | motd=m | app: wiki\\nvalues:\\n  motd: m\\n
            values: # none yet\\napp: wiki   | motd=m | values: # none yet\\n  motd: m\\napp: wiki
            values: {} # none yet            | motd=m | values: # none yet\\n  motd: m
            values: {pin: a, port: 1}        | motd=m | values: {motd: m}
            values: {pin: a, port: 1}        | pin=a  | values: {pin: a}
            {"app": "wiki"}                  | motd=m | {"app": "wiki", values: {motd: m}}
            values: # all\\n  port: 1\\n# end |        | values: {} # all\\n# end
            values:\\n  port: 1\\n  pin:\\n    | pin=b  | values:\\n  pin: b\\n
            """)
    void replaceEditsAnyLayout(String before, String assignment, String after) throws IOException {
        Fixtures.write(root.resolve("environments/prod/environment.yml"), "variables: {title: Shared}");
        Files.writeString(file, before.replace("\\n", "\n"));

        EditResult result = AppFeed.editValues(EditRequest.replace(
                library,
                WIKI,
                Values.ofOptions(List.of(), root, Stream.ofNullable(assignment).toList())));

        assertThat(result.report().diagnostics()).isEmpty();
        assertThat(Files.readString(file)).isEqualTo(after.replace("\\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "user=bob, value.immutable",
        "title=, value.required",
        "password=hunter2, value.literal-secret",
        "salt=abc, value.auto",
        "port=x, value.invalid",
        "titel=x, value.unknown"
    })
    void aRefusalWritesNothing(String assignment, String id) throws IOException {
        EditResult result = set("motd=fine", assignment);

        assertThat(Fixtures.ids(result.report())).containsExactly(id);
        assertThat(Fixtures.text(result.report()))
                .startsWith("(command line):1:")
                .doesNotContain("hunter2");
        assertThat(Fixtures.contents(file.getParent())).isEqualTo(Map.of("wiki.yml", FILE));
    }

    @ParameterizedTest
    @CsvSource({"user, value.immutable", "title, value.required", "titel, value.unknown"})
    void removingIsHeldToTheSameRules(String name, String id) {
        assertThat(Fixtures.ids(AppFeed.editValues(EditRequest.unset(library, WIKI, List.of(name)))
                        .report()))
                .containsExactly(id);
        assertThat(file).hasContent(FILE);
    }

    @Test
    void anImmutableValueCanBeChosenForANewInstanceAndRepeatedLater() throws IOException {
        Files.delete(file);

        assertThat(set("title=T", "user=bob").effect()).isEqualTo(EditResult.Effect.NEW_INSTANCE);
        assertThat(set("user=bob").toText()).isEqualTo("No effective value changed, so the app keeps running.\n");
        assertThat(Files.readString(file)).isEqualTo("app: wiki\nvalues:\n  title: T\n  user: bob\n");
    }

    @Test
    void aValueThatTheAppHasDroppedCanBeRemoved() throws IOException {
        Files.writeString(file, FILE.replace("user: ann", "user: ann\n    old: 1"));

        assertThat(AppFeed.editValues(EditRequest.unset(library, WIKI, List.of("old")))
                        .report()
                        .diagnostics())
                .isEmpty();
        assertThat(file).hasContent(FILE);
    }

    @Test
    void anEditThatWouldChangeAnotherValueIsRefused() throws IOException {
        String anchored = "values:\n  title: &same Front desk\n  motd: *same\n";
        Files.writeString(file, anchored);

        assertThat(Fixtures.ids(set("title=Other").report())).containsExactly("instance.uneditable");
        assertThat(file).hasContent(anchored);
        assertThat(set("motd=Own").report().succeeded()).isTrue();
        assertThat(file).hasContent(anchored.replace("*same", "Own"));
    }

    @Test
    void theFileKeepsItsEncodingLineEndsAndPermissions() throws IOException {
        Files.writeString(file, "\uFEFFvalues:\r\n  title: Été\r\n", UTF_16LE);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));

        set("port=1");

        assertThat(Files.readString(file, UTF_16LE)).isEqualTo("\uFEFFvalues:\r\n  title: Été\r\n  port: 1\r\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aValueThatADotEnvFileHidesIsStoredWithAWarning() throws IOException {
        Fixtures.write(file.resolveSibling("wiki.env"), "port=9\n");

        EditResult result = set("port=1");

        assertThat(Fixtures.ids(result.report())).containsExactly("value.overridden");
        assertThat(result.effect()).isEqualTo(EditResult.Effect.NONE);
    }

    @Test
    void showSaysWhereEachValueComesFrom() throws IOException {
        Fixtures.write(file.resolveSibling("environment.yml"), "variables:\n  port: 81\n");
        Fixtures.write(file.resolveSibling("wiki.env"), "\npin=1234\n");

        assertThat(AppFeed.showValues(library, WIKI).toText()).isEqualTo("""
                title     Front desk                 instance (environments/prod/wiki.yml:5)
                motd      "one\\ntwo\\n"               instance (environments/prod/wiki.yml:6)
                user      ann                        instance (environments/prod/wiki.yml:10)
                port      81                         environment (environments/prod/environment.yml:2)
                password  {from_env: WIKI_PASSWORD}  instance (environments/prod/wiki.yml:11)
                pin       ********                   dotenv (environments/prod/wiki.env:2)
                salt      random_hex(8)              default (manifests/wiki/wiki.yml:13)
                """);
    }

    @Test
    void aBuildArgumentWaitsForTheNextUpgradeAndThePlatformsOwnAreRefused() throws IOException {
        Fixtures.copy(Path.of("src/test/cases/builds/environments"), root);
        var store = InstanceId.parse("prod/store");

        assertThat(AppFeed.editValues(
                                EditRequest.set(library, store, Values.none().with("CHANNEL", "edge")))
                        .toText())
                .isEqualTo("CHANNEL: beta one -> edge\nThe app keeps running, and changes only at its next upgrade.\n");
        assertThat(Fixtures.ids(AppFeed.editValues(
                                EditRequest.set(library, store, Values.none().with("STRONGLY_URL", "/x")))
                        .report()))
                .containsExactly("value.platform");
    }

    private EditResult set(String... assignments) {
        return AppFeed.editValues(
                EditRequest.set(library, WIKI, Values.ofOptions(List.of(), root, List.of(assignments))));
    }
}
