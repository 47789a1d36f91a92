package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.Library;
import dev.appfeed.api.RenderRequest;
import dev.appfeed.api.RenderResult;
import dev.appfeed.api.Values;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RenderTest {
    private static final String VARIABLES = """
            vars:
              a: {default: manifest}
              b: {default: manifest}
              c: {default: manifest}
              d: {default: manifest}
              e: {default: manifest}
              f: {default: manifest}
              ratio: {type: number}
              debug: {type: checkbox}
              password: {secret: true, regexp: '.{8}'}
            """;

    @TempDir
    Path library;

    private Map<String, String> processEnvironment = Map.of();

    @BeforeEach
    void oneApp() throws IOException {
        app(VARIABLES, "a, b, c, d, e, f, ratio, debug, password");
        Fixtures.write(library.resolve("environments/prod/wiki.yml"), "");
    }

    @Test
    void theLastLayerWins() throws IOException {
        Fixtures.write(
                library.resolve("environments/prod/environment.yml"),
                "variables: {b: env, c: env, d: env, e: env, f: env}");
        Fixtures.write(library.resolve("environments/prod/wiki.yml"), "values: {c: file, d: file, e: file, f: file}");
        Fixtures.write(library.resolve("environments/prod/wiki.env"), "d=dotenv\ne=dotenv\nf=dotenv\n");

        assertThat(env(
                        "prod/wiki",
                        Values.ofOptions(List.of("{\"e\": \"values\", \"f\": \"values\"}"), library, List.of("f=set"))))
                .isEqualTo("a=manifest\nb=env\nc=file\nd=dotenv\ne=values\nf=set\nratio=\ndebug=false\npassword=\n");
    }

    static Stream<String[]> sameValues() {
        return Stream.of(
                new String[] {
                    "v.json",
                    "{\n\t\"a\": \"0755\", \"b\": 1.10,\n\t\"c\": \"Zo\\u00eb #1\", \"d\": null, \"ratio\": 1.50, \"debug\": true}"
                },
                new String[] {"v.yaml", "a: 0755\nb: 1.10\nc: 'Zoë #1'\nd:\nratio: 1.50\ndebug: yes\n"},
                new String[] {
                    "v.TOML",
                    "# Values\na = \"0755\"\nb = 1.10\nc = 'Zoë #1'\nd = \"\"\nratio = 1.50 # half more\ndebug = true\n"
                },
                new String[] {
                    ".env",
                    "# Values\na=0755\nexport b=1.10\n\nc=\"Zoë #1\" # a name\nd= # none\nratio = 1.50\ndebug=ON"
                },
                new String[] {"pipe", "a=0755\nb=1.10\nc='Zoë #1'\nd=\nratio=1.50\ndebug=1\n"});
    }

    @ParameterizedTest
    @MethodSource("sameValues")
    void everySyntaxKeepsTheValuesAsTyped(String name, String content) throws IOException {
        Path file = Files.writeString(
                library.resolve(name), "\uFEFF" + content.replace("\n", "\r\n"), Charset.forName("UTF-16LE"));

        assertThat(env("wiki", Values.none().withFile(file)))
                .isEqualTo(
                        "a=0755\nb=1.10\nc='Zoë #1'\nd=\ne=manifest\nf=manifest\nratio=1.50\ndebug=true\npassword=\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            v.json | {"a": 1,\\n "password": "hunter2"}    | 2 | value.invalid
            v.json | {"a": 1,\\n "password": hunter2}      | 2 | value.syntax
            v.yml  | a: 1\\npasword: hunter2               | 2 | value.unknown
            v.yml  | a: 1\\n{ratio: x, password: hunter2   | 2 | yaml.syntax
            v.yml  | {ratio: x, password: hunter2hunter2} | 1 | value.invalid
            v.yml  | a: 1\\npassword: &hunter2             | 2 | yaml.syntax
            v.env  | a=1\\nAAhunter2Zz=                    | 2 | value.syntax
            v.toml | a = 1\\npassword = "hunter2"          | 2 | value.invalid
            v.toml | a = 1\\npassword = hunter2            | 2 | value.syntax
            v.env  | a=1\\npassword=hunter2                | 2 | value.invalid
            v.env  | a=1\\npassword="hunter2               | 2 | value.syntax
            v.env  | a=1\\npassword hunter2                | 2 | value.syntax
            """)
    void anErrorPointsAtTheLineAndNeverPrintsASecret(String name, String content, int line, String id)
            throws IOException {
        RenderResult result = render(
                "wiki", Values.none().withFile(Fixtures.write(library.resolve(name), content.replace("\\n", "\n"))));

        assertThat(result.text()).isEmpty();
        assertThat(Fixtures.ids(result.report())).containsExactly(id);
        assertThat(Fixtures.text(result.report()))
                .startsWith(name + ":" + line + ":")
                .doesNotContain("hunter2");
    }

    @Test
    void fromEnvIsReadAndChecked() throws IOException {
        Fixtures.write(library.resolve("environments/prod/wiki.yml"), "values:\n  password: {from_env: PW}\n");
        assertThat(Fixtures.text(render("prod/wiki", Values.none()).report()))
                .contains("wiki.yml:2:13: error [value.from-env]", "PW, the environment variable");

        processEnvironment = Map.of("PW", "hunter2");
        assertThat(Fixtures.text(render("prod/wiki", Values.none()).report()))
                .contains("in $PW does not match")
                .doesNotContain("hunter2");

        processEnvironment = Map.of("PW", "hunter2hunter2");
        assertThat(env("prod/wiki", Values.none())).endsWith("password=hunter2hunter2\n");
    }

    @Test
    void aSeedFixesEachGeneratedValueForGood() throws IOException {
        app("vars:\n  token: {secret: true, default: random_hex(70)}\n", "token");
        Fixtures.write(library.resolve("environments/prod/other.yml"), "app: wiki");
        assertThat(Fixtures.ids(render("prod/wiki", Values.none()).report())).containsExactly("value.random");
        assertThat(env("prod/wiki", Values.none()))
                .matches("token=[0-9a-f]{70}\n")
                .isNotEqualTo(env("prod/wiki", Values.none()));

        processEnvironment = Map.of("APPFEED_SECRET_SEED", "seed");

        // From Python's hmac module, by the formula in the manual.
        assertThat(env("prod/wiki", Values.none()))
                .isEqualTo("token=734a7a1ce7b1e6ea8dcee7bab51b1cee94c0d31479791930030634c7bf5c9ef5767a74\n");
        assertThat(env("prod/other", Values.none())).isNotEqualTo(env("prod/wiki", Values.none()));
        assertThat(render("prod/wiki", Values.none()).report().diagnostics()).isEmpty();
    }

    @Test
    void aValueThatThePreviewWouldStandInForIsAnError() throws IOException {
        app("vars:\n  title: {required: true}\n  serial: {default: get_device_attribute(id)}\n", "title, serial");

        assertThat(Fixtures.ids(render("wiki", Values.none()).report()))
                .containsExactly("value.required", "value.device");
        assertThat(env("wiki", Values.none().with("title", "T").with("serial", "S")))
                .isEqualTo("title=T\nserial=S\n");
    }

    @ParameterizedTest
    @CsvSource({"010, 10", "1e3, 1000", "8080.0, 8080", "+7, 7"})
    void aNumberIsANumberWhereKubernetesWantsOneAndItsOwnDigitsElsewhere(String typed, String number)
            throws IOException {
        Fixtures.app(
                library,
                "wiki",
                Fixtures.DESCRIPTION + "vars: {n: {type: number}}\n",
                Fixtures.POD + "      workingDir: {{ n }}\n  priority: {{ n }}\n");

        assertThat(render("wiki", Values.none().with("n", typed)).text().orElseThrow())
                .endsWith("workingDir: \"" + typed + "\"\n  priority: " + number + "\n");
    }

    @Test
    void onlyThatAppIsRead() throws IOException {
        Fixtures.app(library, "broken", "[", "{%");
        Fixtures.write(library.resolve("environments/prod/broken.yml"), "[");

        assertThat(render("prod/wiki", Values.none()).report().diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "wikki, library.unknown-app",
        "prdo/wiki, library.unknown-environment",
        "prod/wikki, library.unknown-instance"
    })
    void aMistypedNameGetsASuggestion(String name, String id) {
        assertThat(Fixtures.text(render(name, Values.none()).report())).contains("[" + id + "]", "did you mean");
    }

    private void app(String variables, String args) throws IOException {
        Fixtures.app(library, "wiki", Fixtures.DESCRIPTION + variables, Fixtures.POD + Fixtures.args(args));
    }

    private RenderRequest request(String name, Values values) {
        return RenderRequest.of(Library.at(library), name)
                .withValues(values)
                .withProcessEnvironment(processEnvironment);
    }

    private RenderResult render(String name, Values values) {
        return AppFeed.render(request(name, values));
    }

    private String env(String name, Values values) {
        RenderResult result = AppFeed.render(request(name, values).withView(RenderRequest.View.ENV));
        return result.text().orElseGet(() -> Fixtures.text(result.report()));
    }
}
