package dev.appfeed.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.appfeed.api.RenderRequest;
import dev.appfeed.api.Values;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded scalars and values must mean to us what they mean to Helm, which reads YAML with {@code sigs.k8s.io/yaml}. */
@Interop(Tool.HELM_3)
class HelmValuesIT {
    private static final List<String> PIECES = List.of(
            "0",
            "1",
            "7",
            "9",
            "00",
            "21",
            "45",
            "640",
            "9223372036854775807",
            "-",
            "+",
            ".",
            "_",
            ":",
            "e",
            "E",
            "e+",
            "0x",
            "0o",
            "0O",
            "0b",
            "F",
            "y",
            "N",
            "no",
            "On",
            "true",
            "TRUE",
            "tRue",
            "null",
            "~",
            "2001-12-14",
            "Mi");
    private static final String HEADER = "apiVersion: example.org/v1\nkind: Echo\nmetadata: {name: echo}\nspec:\n";
    private static final TestLibrary.Target ECHO = new TestLibrary.Target("echo", "echo", Map.of());

    @TempDir
    Path temp;

    private LoopbackServer server;
    private HelmClient helm;
    private TestLibrary library;

    @BeforeEach
    void start() throws IOException {
        server = new LoopbackServer(temp.resolve("public"));
        helm = new HelmClient(Tool.HELM_3, temp.resolve("helm"), server);
        library = TestLibrary.empty(temp.resolve("library"))
                .write("manifests/echo/Chart.yaml", "{apiVersion: v2, name: echo, version: 1.0.0}")
                .write("manifests/echo/templates/echo.yaml", HEADER + "  {{ toJson .Values }}");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aChartsOutputMeansWhatItMeansToKubernetes() throws IOException {
        library.write("manifests/echo/templates/echo.yaml", HEADER + scalars(1).indent(2));

        assertRendersAsHelmDoes(Values.none(), List.of());
    }

    @Test
    void aValuesFileMeansWhatItMeansToHelm() throws IOException {
        library.write("values.yaml", scalars(2));
        Path file = temp.resolve("library/values.yaml");

        assertRendersAsHelmDoes(Values.none().withFile(file), List.of("--values", file));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void setMeansWhatItMeansToHelm(int seed) throws IOException {
        var random = new Random(seed);
        List<String> paths = List.of("", ".own", ".map.new", ".list[0]", ".list[2].key", ".dot\\.ted", ".grid[1][0]");
        List<String> texts =
                List.of("", "1", "-5", "007", "1.5", "true", "False", "null", "no", "{a,2}", "a\\,b", "a=b", "0x1F");
        var own = new StringBuilder();
        Values values = Values.none();
        var options = new ArrayList<Object>();
        for (int i = 0; i < 100; i++) {
            own.append("v").append(i).append(": {own: 1, map: {kept: 2}, list: [3, 4]}\n");
            String name = "v" + i + paths.get(random.nextInt(paths.size()));
            String text = texts.get(random.nextInt(texts.size()));
            values = values.with(name, text);
            // Without the comma, Helm loses an empty value that is inside a list.
            options.addAll(List.of("--set", name + "=" + text + ","));
        }
        library.write("manifests/echo/values.yaml", own.toString());

        assertRendersAsHelmDoes(values, options);
    }

    /** A map of unquoted scalars that look more or less like numbers, booleans and dates. */
    private static String scalars(int seed) {
        var random = new Random(seed);
        List<String> texts = Stream.generate(() -> random.ints(1 + random.nextInt(4), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining()))
                .filter(text -> !text.endsWith(":") && !text.equals("-"))
                .distinct()
                .limit(5000)
                .toList();
        return texts.stream().map(text -> "'is " + text + "': " + text + "\n").collect(Collectors.joining());
    }

    private void assertRendersAsHelmDoes(Values values, List<Object> options) throws IOException {
        List<JsonNode> theirs = helm.read(helm.command("template", "echo", temp.resolve("library/manifests/echo"))
                .with(options.toArray())
                .output());
        List<JsonNode> ours = helm.read(library.rendered(ECHO, values, RenderRequest.View.MANIFESTS));

        assertThat(ours).hasSize(1);
        assertThat(Difference.between(theirs.get(0), ours.get(0))).isEmpty();
    }
}
