package dev.appfeed.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.appfeed.api.RenderRequest;
import dev.appfeed.api.Values;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Pod that sentinelc-appfeed's renderer makes of an entry of our feed, beside the one that {@code render} prints. */
@Interop(Tool.SENTINELC_6)
class SentinelRenderIT {
    private record Case(JsonNode entry, String values, String manifests) {}

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "generator/src/test/cases/builds/minimal",
                "generator/src/test/cases/builds/text-defaults",
                "generator/src/test/cases/builds/environments"
            })
    void everyAppAndInstanceOf(String folder) throws IOException {
        TestLibrary library = TestLibrary.copyOf(TestLibrary.PROJECT.resolve(folder), temp);
        var answers = new LinkedHashMap<TestLibrary.Target, Values>();
        library.targets().stream()
                .filter(target -> library.isPodApp(target.app()))
                .forEach(target -> answers.put(target, library.answers(target)));

        assertThat(differences(library, answers)).isEmpty();
    }

    @Test
    void generatedAppsWithAwkwardValues() throws IOException {
        TestLibrary library = TestLibrary.empty(temp);
        var answers = new LinkedHashMap<TestLibrary.Target, Values>();
        for (int seed = 0; seed < 200; seed++) {
            var app = new GeneratedApp("app-" + seed, seed);
            app.writeTo(library);
            answers.put(new TestLibrary.Target(app.name, app.name, Map.of()), answersOf(app));
        }

        assertThat(differences(library, answers)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '\'', textBlock = """
            - {{ x }}                        ; false
            - "{{ x }}"                      ; true
            - https://{{ x }}/a              ; true
            - {{ ("https://" ~ x ~ "/a") }}  ; false
            - {{ "a" ~ x }}                  ; true
            [{{ y }}]                        ; true
            - {{ x | tojson }}               ; true
            - {{ x | e | trim }}             ; true
            - {{ ("" ~ x | tojson) }}        ; false
            {{ y.split(",") }}               ; true
            {{ [] }}                         ; false
            """)
    void aPlaceholderIsWarnedOfIfAControllerWouldCorruptIt(String args, boolean corrupted) throws IOException {
        var app = new GeneratedApp("wiki", 1);
        app.variables.put("x", Map.of("default", "123"));
        app.variables.put("y", Map.of("default", "a,b"));
        app.template = app.template.replace("      env:\n", "      args:\n        " + args + "\n      env:\n")
                + "{% set _ = x ~ y %}";
        TestLibrary library = app.writeTo(TestLibrary.empty(temp));

        assertThat(differences(library, Map.of(new TestLibrary.Target("wiki", "wiki", Map.of()), answersOf(app)))
                        .isEmpty())
                .isEqualTo(!corrupted);
        assertThat(library.appfeed("validate").run().err().contains("[template.unsafe-placeholder]"))
                .isEqualTo(corrupted);
    }

    private static Values answersOf(GeneratedApp app) throws IOException {
        return Values.none().withJson(Difference.JSON.writeValueAsString(app.answers));
    }

    /** All but the numbers and booleans that appfeed makes text where Kubernetes wants text. */
    private static List<Difference> differences(TestLibrary library, Map<TestLibrary.Target, Values> answers)
            throws IOException {
        Command.launcher("applib-builder").in(library.root()).output();
        Map<String, JsonNode> entries = Difference.JSON
                .readTree(library.root().resolve("feed.json").toFile())
                .get("apps")
                .valueStream()
                .collect(Collectors.toMap(entry -> entry.get("name").asText(), entry -> entry));
        var cases = new ArrayList<Case>();
        answers.forEach((target, values) -> cases.add(new Case(
                entries.get(target.app()),
                library.rendered(target, values, RenderRequest.View.VALUES),
                library.rendered(target, values, RenderRequest.View.MANIFESTS))));

        JsonNode pods = Tool.SENTINELC_6
                .sibling("python")
                .with("src/test/resources/render_as_controller.py")
                .reading(Difference.JSON.writeValueAsString(cases))
                .json();

        assertThat(pods.size()).isPositive().isEqualTo(answers.size());
        return pods.valueStream()
                .flatMap(pod -> Difference.between(pod.get("theirs"), pod.get("ours")).stream())
                .filter(found -> !((found.theirs().isNumber() || found.theirs().isBoolean())
                        && found.theirs().asText().equals(found.ours().textValue())))
                .toList();
    }
}
