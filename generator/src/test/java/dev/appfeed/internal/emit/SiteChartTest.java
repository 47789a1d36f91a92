package dev.appfeed.internal.emit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.internal.site.ChartDetails;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SiteChartTest {
    @Test
    void readsHelmDocsComments() {
        assertThat(rows("""
                # A heading.
                # -- (int) How many
                # pods to run.
                # @default -- `one per node`
                # @section -- Scale
                replicas:
                # @ignored
                internal: {a: 1}
                # image.tag -- The older style.
                image:
                  # @schema
                  # type: string
                  # @schema
                  # -- Where from.
                  name: wiki  # @schema type:string
                  tag: "1.10"
                  policy: Always # When to pull.
                """, "{}"))
                .containsExactly(
                        "replicas | int | one per node | How many pods to run.",
                        "image.name | string | wiki | Where from.",
                        "image.tag | string | \"1.10\" | The older style.",
                        "image.policy | string | Always | When to pull.");
    }

    @Test
    void readsBitnamisComments() {
        assertThat(rows("""
                ## @section Images
                ## @param image.registry [default: REGISTRY_NAME] The registry
                ## @param image.pullSecrets [array] Secrets to pull with
                ## @skip image.tag
                ##
                image:
                  registry: docker.io
                  tag: 1.0.0
                  ## e.g:
                  ## pullSecrets: [a]
                  pullSecrets: []
                """, "{}"))
                .containsExactly(
                        "image.registry | string | docker.io | The registry",
                        "image.pullSecrets | array | [] | Secrets to pull with");
    }

    @Test
    void aPlainCommentBelongsToTheKeyBelowUnlessItIsAnExampleForTheOneAbove() {
        assertThat(rows("""
                ## Limits, such as
                ##   cpu: 1
                resources: {}
                  # limits: {cpu: 1}
                labels: {app.kubernetes.io/name: wiki}
                script: |
                  # not a comment
                port: 80
                """, "{}"))
                .containsExactly(
                        "resources | object | {} | Limits, such as\n  cpu: 1",
                        "labels.app\\.kubernetes\\.io/name | string | wiki | ",
                        "script | string | \"# not a comment\\n\" | ",
                        "port | integer | 80 | ");
    }

    @Test
    void theSchemaAddsTypesChoicesAndKeys() {
        String schema = """
                {"required": ["mode", "port"], "properties": {
                  "port": {"description": "To listen on.", "oneOf": [{"type": "integer"}, {"$ref": "#/$defs/text"}], "minimum": 1},
                  "mode": {"$ref": "#/$defs/text", "enum": ["a", "b"], "pattern": "^.$"},
                  "tree": {"$ref": "#/$defs/tree"}},
                 "$defs": {"text": {"type": "string"}, "tree": {"type": "object", "properties": {"left": {"$ref": "#/$defs/tree"}}}}}
                """;

        assertThat(details(Map.of("values.yaml", "port: 80", "values.schema.json", schema))
                        .values())
                .containsExactly(
                        new ChartDetails.Value(
                                "port", "To listen on.", "integer | string, ≥ 1", "80", false, List.of(), ""),
                        new ChartDetails.Value("mode", "", "string", null, true, List.of("a", "b"), "^.$"),
                        new ChartDetails.Value("tree", "", "object", null, false, List.of(), ""),
                        new ChartDetails.Value("tree.left", "", "object", null, false, List.of(), ""));
    }

    @Test
    void aSchemaThatMultipliesItselfIsCut() {
        String levels = IntStream.range(0, 40)
                .mapToObj(
                        level -> "\"%d\": {\"properties\": {\"a\": {\"$ref\": \"#/%d\"}, \"b\": {\"$ref\": \"#/%d\"}}}"
                                .formatted(level, level + 1, level + 1))
                .collect(joining(","));

        ChartDetails details = details(Map.of("values.schema.json", "{\"$ref\": \"#/0\", " + levels + "}"));

        assertThat(details.valuesCut()).isTrue();
        assertThat(details.values()).hasSizeBetween(1, 5_000);
    }

    @Test
    void readsDependenciesOfBothApiVersionsWithoutTheirLogins() {
        assertThat(details(Map.of(
                                "Chart.yaml",
                                "dependencies: [{name: a, alias: b}, 7]",
                                "requirements.yaml",
                                "dependencies: [{name: db, version: 1.10, repository: 'https://me:pw@example.org/x'}]"))
                        .subcharts())
                .containsExactly(
                        new ChartDetails.Subchart("a", "b", "", "", ""),
                        new ChartDetails.Subchart("db", "", "1.10", "https://example.org/x", ""));
    }

    private static List<String> rows(String values, String schema) {
        return details(Map.of("values.yaml", values, "values.schema.json", schema)).values().stream()
                .map(value -> String.join(
                        " | ", value.key(), value.type(), String.valueOf(value.defaultValue()), value.description()))
                .toList();
    }

    private static ChartDetails details(Map<String, String> files) {
        return SiteChart.details(
                files.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, file -> file.getValue().getBytes(UTF_8))),
                List.of(),
                Set.of());
    }
}
