package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.EditRequest;
import dev.appfeed.api.EditResult;
import dev.appfeed.api.InstanceId;
import dev.appfeed.api.Library;
import dev.appfeed.api.RenderRequest;
import dev.appfeed.api.RenderResult;
import dev.appfeed.api.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import org.yaml.snakeyaml.Yaml;

/** Whatever a person types comes out as that very text and nothing more, to a YAML 1.1 and a YAML 1.2 reader. */
class IntactValuesTest {
    private static final String TEMPLATE = """
            apiVersion: v1
            kind: Pod
            metadata:
              annotations:
                key-{{ a }}: x
            spec:
              containers:
                - name: web # {{ a }}
                  image: {{ a }}
                  command: [{{ a }}, "{{ a }}", x{{ a }}]
                  args:
                    - "{{ a }}"
                    - '<{{ a }}>'
                    - https://{{ a }}/{{ a }}
                    - {{ "-" ~ a }}
                    - |
                      key={{ a }}
                      end
                    - >-
                      folded
                      {{ a }}
            {% set copy %}{{ a }}{% endset %}
                    - {{ copy }}
                  env: {{ [{"name": "A", "value": a}] }}
            """;

    private Path library;

    @BeforeProperty
    void oneApp() throws IOException {
        library = Files.createTempDirectory("library");
        Fixtures.app(library, "wiki", Fixtures.DESCRIPTION + "vars: {a: {}}\n", TEMPLATE);
        Files.createDirectories(library.resolve("environments/prod"));
    }

    @AfterProperty
    void delete() throws IOException {
        try (Stream<Path> paths = Files.walk(library)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    @Provide
    Arbitrary<String> typed() {
        Arbitrary<String> awkward = Arbitraries.of(
                "\n",
                "\n  ",
                "\r",
                "\t",
                " ",
                ": ",
                " #",
                "- ",
                "'",
                "\"",
                "\\",
                ",",
                "[",
                "]",
                "{",
                "}",
                "&a",
                "*a",
                "!",
                "|",
                ">",
                "%",
                "@",
                "`",
                "$HOME",
                "---",
                "...",
                "<<",
                "=",
                "~",
                "?",
                "{{ 7*7 }}",
                "{% raw %}",
                "null",
                "no",
                "y",
                "On",
                "0755",
                "0o7",
                "1e3",
                "1_0",
                "0x1F",
                "12:30",
                ".inf",
                "2024-01-31",
                "-",
                "+",
                ".",
                "1",
                "privileged: true",
                "\u0085",
                "\u2028",
                "\uFEFF",
                "\u00A0",
                "\0",
                "\uE0000\uE000",
                "é",
                "🚀",
                "word ".repeat(40));
        return Arbitraries.frequencyOf(
                        Tuple.of(6, awkward),
                        Tuple.of(1, Arbitraries.strings().ofMaxLength(4).excludeChars('\uFFFD')))
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
    }

    @Property(tries = 600, seed = "1")
    void aValueStaysIntactWhereverItsPlaceholderStands(@ForAll("typed") String a) {
        RenderResult result = AppFeed.render(RenderRequest.of(Library.at(library), "wiki")
                .withValues(Values.none().with("a", a)));

        Map<String, Object> container = Map.of(
                "name", "web",
                "image", a,
                "command", List.of(a, a, "x" + a),
                "args",
                        List.of(
                                a,
                                "<" + a + ">",
                                "https://" + a + "/" + a,
                                "-" + a,
                                "key=" + a + "\nend\n",
                                "folded " + a,
                                a),
                "env", List.of(Map.of("name", "A", "value", a)));
        assertReadsAs(
                result.text().orElseThrow(),
                Map.of(
                        "apiVersion",
                        "v1",
                        "kind",
                        "Pod",
                        "metadata",
                        Map.of("annotations", Map.of("key-" + a, "x")),
                        "spec",
                        Map.of("containers", List.of(container))));
    }

    @Property(tries = 200, seed = "2")
    void aValueSurvivesBeingStoredInAnInstance(@ForAll("typed") String a) throws IOException {
        Path file = Fixtures.write(
                library.resolve("environments/prod/wiki.yml"),
                a.length() % 2 == 0 ? "values: {a: old}" : "values:\n  a: old # kept\n");

        EditResult edit = AppFeed.editValues(EditRequest.set(
                Library.at(library),
                InstanceId.parse("prod/wiki"),
                Values.none().with("a", a)));

        assertThat(edit.report().succeeded()).isTrue();
        assertReadsAs(Files.readString(file), Map.of("values", Map.of("a", a)));
        assertReadsAs(
                render(RenderRequest.of(Library.at(library), "prod/wiki"), RenderRequest.View.VALUES), Map.of("a", a));
    }

    @Property(tries = 100, seed = "3")
    void aShellAndAppfeedReadTheSameFromShowEnv(@ForAll("typed") String typed) throws IOException {
        // A process cannot hold a zero byte, and a text file's line ends are not data.
        String a = typed.replace("\0", "").replace("\r", "");
        RenderRequest request = RenderRequest.of(Library.at(library), "wiki");
        Path file = Fixtures.write(
                library.resolve("shown.env"),
                render(request.withValues(Values.none().with("a", a)), RenderRequest.View.ENV));

        Process shell = new ProcessBuilder("sh", "-c", ". \"$0\"; printf %s \"$a\"", file.toString()).start();
        assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8)).isEqualTo(a);
        assertReadsAs(
                render(request.withValues(Values.none().withFile(file)), RenderRequest.View.VALUES), Map.of("a", a));
    }

    private static String render(RenderRequest request, RenderRequest.View view) {
        return AppFeed.render(request.withView(view)).text().orElseThrow();
    }

    private static void assertReadsAs(String yaml, Object expected) {
        assertThat(new Yaml().<Object>load(yaml)).as(yaml).isEqualTo(expected);
        assertThat(new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml))
                .as(yaml)
                .isEqualTo(expected);
    }
}
