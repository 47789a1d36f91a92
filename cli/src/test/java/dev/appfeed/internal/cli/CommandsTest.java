package dev.appfeed.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String ESCAPE = "\u001b[";

    private record Result(int status, String out, String err) {}

    @TempDir
    Path library;

    private Path description;
    private boolean terminal;
    private Map<String, String> environment = Map.of();

    @BeforeEach
    void oneApp() throws IOException {
        Path app = Files.createDirectories(library.resolve("manifests/wiki"));
        description = Files.writeString(
                app.resolve("wiki.yml"),
                "display_name: Wiki\ndescription: Notes.\ncategory: tools\nversion: 1.0\narchitectures: [amd64]\n");
        Files.writeString(
                app.resolve("wiki.kube.yml"),
                "apiVersion: v1\nkind: Pod\nspec:\n  containers: [{name: a, image: b}]\n");
    }

    @Test
    void buildWritesThePartsAskedFor() {
        Result result = appfeed("build", "--only", "feed,rendered");

        assertThat(result)
                .isEqualTo(new Result(
                        0, "", "Checked 1 app: no problems\nWrote " + library.resolve("target/appfeed") + "\n"));
        assertThat(library.resolve("target/appfeed/public/feed.json")).exists();
        assertThat(library.resolve("target/appfeed/rendered/preview/wiki/values.yaml"))
                .exists();
        assertThat(library.resolve("target/appfeed/public/index.html")).doesNotExist();
    }

    @Test
    void theBaseUrlReachesThePages() {
        appfeed("build", "--out", library.resolve("site").toString(), "--base-url", "https://example.org/apps");

        assertThat(library.resolve("site/public/apps/wiki/index.html"))
                .content(UTF_8)
                .contains("https://example.org/apps/apps/wiki/");
    }

    @Test
    void jsonIsOneEnvelopeOnStandardOutput() throws IOException {
        append("networks:\n  lan:\n    type: WIFI\n");

        assertThat(appfeed("validate", "--format", "json")).isEqualTo(new Result(1, """
                {"kind":"appfeed.diagnostics","meta":{"errors":1,"warnings":0},"items":[{"id":"network.type",\
                "severity":"error","app":"wiki","file":"manifests/wiki/wiki.yml","line":8,"column":11,\
                "message":"\\"WIFI\\" is not a network type","hint":"use VLAN or PORT"}]}
                """, "Checked 1 app: 1 error\n"));
        assertThat(library.resolve("target")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            validate | github | ::error file=manifests/wiki/wiki.yml,line=8,col=11,endColumn=14,title=network.type::
            build    | github | ::error file=manifests/wiki/wiki.yml,line=8,
            validate | gitlab | "location":{"path":"manifests/wiki/wiki.yml","lines":{"begin":8}}
            build    | sarif  | "artifactLocation":{"uri":"manifests/wiki/wiki.yml"},"region":{"startLine":8,
            """)
    void aForgesFormatIsPrintedBesideTheText(String command, String format, String expected) throws IOException {
        append("networks:\n  lan:\n    type: WIFI\n");

        Result result = appfeed(command, "--format", format);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains(expected).hasLineCount(1);
        assertThat(result.err()).isEqualTo(appfeed(command).err());
    }

    @Test
    void strictFailsOnAWarning() throws IOException {
        append("colour: red\n");

        assertThat(appfeed("validate").status()).isZero();
        assertThat(appfeed("validate", "--strict").status()).isEqualTo(1);
    }

    @Test
    void validateChecksOnlyTheNamedApps() throws IOException {
        Files.createDirectories(library.resolve("manifests/broken/templates"));

        assertThat(appfeed("validate", "wiki").status()).isZero();
        assertThat(appfeed("validate").status()).isEqualTo(1);
        assertThat(appfeed("validate", "wikki").err()).contains("[library.unknown-app]", "did you mean \"wiki\"?");
    }

    @Test
    void colourIsOnlyForATerminalThatWantsIt() throws IOException {
        append("colour: red\n");
        assertThat(appfeed("validate").err()).doesNotContain(ESCAPE);
        terminal = true;
        assertThat(appfeed("validate").err()).contains(ESCAPE + "1;33mwarning [field.unknown]");
        environment = Map.of("NO_COLOR", "1");
        assertThat(appfeed("validate").err()).doesNotContain(ESCAPE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            biuld                      | Did you mean: appfeed build
            build --only=feeds         | "feeds" is not a part of the output; use feed, charts, site, rendered
            build --base-url=ftp://x   | must be an http or https address
            validate --format=xml      | --format
            env show a/b --format=sarif | --format
            render a/b --env=c         | Two environments are named
            render wiki --set hunter2  | NAME=VALUE
            render a --values=b=hunter2 | not NAME=VALUE
            render wiki hunter2        | Too many arguments
            render wiki --sett=hunter2 | Unknown option: --sett
            build --mirror https://a.test | FROM=TO
            diff --allow-repository https://ann:hunter2@a.test | no password
            env set wiki a=b           | ENV/INSTANCE
            env set prod/wiki          | NAME=VALUE or --values
            env unset prod/wiki a=b    | names, with no values
            """)
    void wrongUsageIsStatusTwo(String arguments, String message) {
        Result result = run("appfeed", arguments.split(" ", -1));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message, "--help").doesNotContain("hunter2");
    }

    @Test
    void anInstanceIsCreatedShownAndRendered() throws IOException {
        append("vars: {image: {required: true}}\n");
        Files.writeString(
                description.resolveSibling("wiki.kube.yml"),
                "apiVersion: v1\nkind: Pod\nspec:\n  containers:\n  - name: a\n    image: {{ image }}\n");
        Files.createDirectories(library.resolve("environments/prod"));

        assertThat(appfeed("render", "wiki"))
                .matches(result -> result.status() == 1 && result.out().isEmpty());
        assertThat(appfeed("env", "set", "prod/wiki", "image=wiki:1", "--format=json")
                        .out())
                .isEqualTo("""
                {"kind":"appfeed.changes","meta":{"errors":0,"warnings":0,"effect":"new-instance"},"items":[\
                {"name":"image","before":"","after":"wiki:1","sensitive":false,"source":"instance"}]}
                """);
        assertThat(appfeed("env", "show", "prod/wiki", "--format=json").out()).isEqualTo("""
                {"kind":"appfeed.values","meta":{"errors":0,"warnings":0},"items":[{"name":"image","value":"wiki:1",\
                "sensitive":false,"source":"instance","file":"environments/prod/wiki.yml","line":3}]}
                """);
        assertThat(appfeed("env", "unset", "prod/wiki", "image", "--format=json")
                        .out())
                .startsWith("{\"kind\":\"appfeed.diagnostics\"");
        assertThat(appfeed("render", "wiki", "--env", "prod").out()).endsWith("      image: wiki:1\n");
        assertThat(appfeed(
                        "render", "prod/wiki", "--set", "image=a=b,c", "--values", "{\"image\": 1}", "--show", "env"))
                .isEqualTo(new Result(0, "image=a=b,c\n", ""));
    }

    @Test
    void helpIsAResult() {
        assertThat(run("appfeed", "--help").out()).contains("build", "validate", "Exit status");
        assertThat(run("appfeed", "help", "build")).isEqualTo(run("appfeed", "build", "--help"));
        assertThat(run("applib-builder", "-h").out()).startsWith("Usage: applib-builder");
        assertThat(run("appfeed").status()).isEqualTo(2);
    }

    @Test
    void theSentinelStandInsTakeTheirToolsFlags() throws IOException {
        String manifests = library.resolve("manifests").toString();
        String out = library.resolve("new folder").toString();
        appfeed("build");

        assertThat(run("applib-builder", "-p", manifests, "-o", out, "-f", "apps.json")
                        .status())
                .isZero();
        assertThat(Path.of(out, "apps.json"))
                .hasSameBinaryContentAs(library.resolve("target/appfeed/public/feed.json"));
        assertThat(run("applib-validator", "--path", manifests, "wiki").status())
                .isZero();
        assertThat(run("applib-validator", "-p", "no-such-folder", "wiki").status())
                .isEqualTo(2);

        append("vars: {unused: {}}\n");
        assertThat(run("applib-builder", "--path", manifests, "--out", out, "--filename", "b.json")
                        .status())
                .isEqualTo(1);
        assertThat(Path.of(out, "b.json")).doesNotExist();
        assertThat(run("applib-validator", "-p", manifests, "wiki").status()).isEqualTo(1);
    }

    private void append(String lines) throws IOException {
        Files.writeString(description, lines, StandardOpenOption.APPEND);
    }

    private Result appfeed(String... arguments) {
        return run(
                "appfeed",
                Stream.concat(Stream.of(arguments), Stream.of("--library", library.toString()))
                        .toArray(String[]::new));
    }

    private Result run(String program, String... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.run(
                program, new Console(new PrintWriter(out), new PrintWriter(err), terminal, environment), arguments);
        return new Result(status, out.toString(), err.toString());
    }
}
