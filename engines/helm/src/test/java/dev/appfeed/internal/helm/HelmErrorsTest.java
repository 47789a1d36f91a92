package dev.appfeed.internal.helm;

import static dev.appfeed.internal.helm.Charts.chart;
import static dev.appfeed.internal.helm.Charts.failure;
import static dev.appfeed.internal.helm.Charts.job;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.internal.helm.HelmResult.Failure;
import dev.appfeed.internal.helm.HelmResult.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedHelm.class)
class HelmErrorsTest {
    private static final String FILE = "templates/a.yaml";

    private final Helm helm;

    HelmErrorsTest(Helm helm) {
        this.helm = helm;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: {{ .Values.x.y }}                       | 14 | nil pointer evaluating interface {}.y
            a: {{ nosuch }}                            | 0  | function "nosuch" not defined
            a: {{ .Values.x                            | 0  | unclosed action
            a: {{ randAlphaNum "five" }}               | 20 | expected integer; found "five"
            a: {{ tpl "{{ .Values.x.y }}" . }}         | 7  | nil pointer evaluating interface {}.y
            a: {{ tpl "{{ nosuch }}" . }}              | 7  | function "nosuch" not defined
            """)
    void placesAnErrorInATemplate(String line, int column, String message) {
        assertThat(render(FILE, "first: line\n" + line + "\n\n"))
                .isEqualTo(new Failure(Kind.TEMPLATE, FILE, 2, column, message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            é: {{ now }} {{ required "Set x" .Values.x }} | 17 | set x
            a: {{ fail "URL is wrong" }}                  | 7  | URL is wrong
            """)
    void tellsARefusalFromAMistake(String line, int column, String message) {
        assertThat(render(FILE, "first: line\n" + line + "\n\n"))
                .isEqualTo(new Failure(Kind.REFUSED, FILE, 2, column, message));
    }

    @Test
    void namesTheInnermostInclude() {
        assertThat(render(
                        FILE,
                        "a: {{ include \"x\" . }}",
                        "templates/_x.tpl",
                        "{{ define \"x\" }}\n{{ .Values.x.y }}{{ end }}"))
                .isEqualTo(
                        new Failure(Kind.TEMPLATE, "templates/_x.tpl", 2, 11, "nil pointer evaluating interface {}.y"));
    }

    @Test
    void reportsEndlessIncludesBriefly() {
        Failure failure =
                failure(render(FILE, "{{ define \"x\" }}{{ include \"x\" . }}{{ end }}{{ include \"x\" . }}"));

        assertThat(failure.file()).isEqualTo(FILE);
        assertThat(failure.message()).startsWith("rendering template has a nested reference name: x");
    }

    @Test
    void namesTheArchiveOfAPackedDependency() {
        assertThat(helm.render(job(Charts.withPacked(chart(), "db", FILE, "\n{{ fail \"no\" }}"))))
                .isEqualTo(new Failure(Kind.REFUSED, "charts/db-1.0.0.tgz", 0, 0, "no (in templates/a.yaml:2)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: 1~b: c: d        | the output is not valid YAML at line 2 of a document: mapping values are not allowed in this context
            just words          | the output is not a Kubernetes resource: expected a map, found string
            metadata: [a]       | the output is not a Kubernetes resource: metadata cannot be of type array
            """)
    void reportsOutputThatIsNoResource(String template, String message) {
        assertThat(render(FILE, template.replace('~', '\n'))).isEqualTo(new Failure(Kind.YAML, FILE, 0, 0, message));
    }

    @Test
    void namesTheSchemaThatValuesFail() {
        assertThat(render(
                        "values.yaml", "db: {port: high}",
                        "charts/x/Chart.yaml", Charts.metadata("db"),
                        "charts/x/values.schema.json", "{\"properties\": {\"port\": {\"type\": \"integer\"}}}"))
                .isEqualTo(new Failure(
                        Kind.SCHEMA, "charts/x/values.schema.json", 0, 0, "at '/port': got string, want integer"));
    }

    @Test
    void reportsAChartThatCannotBeLoaded() {
        assertThat(render("values.yaml", "a: 1\nb: c: d"))
                .isEqualTo(
                        new Failure(Kind.CHART, "values.yaml", 2, 0, "mapping values are not allowed in this context"));
        assertThat(render("Chart.yaml", "apiVersion: v2\nname: shop"))
                .isEqualTo(new Failure(Kind.CHART, "Chart.yaml", 0, 0, "chart.metadata.version is required"));
        assertThat(render("Chart.yaml", Charts.metadata("shop") + "dependencies: [{name: db, version: 1.0.0}]"))
                .isEqualTo(new Failure(Kind.CHART, "Chart.yaml", 0, 0, "dependencies are missing from charts/: db"));
        assertThat(render("charts/db.tgz", "not gzip"))
                .isEqualTo(new Failure(
                        Kind.CHART, "charts/db.tgz", 0, 0, "the file is not a gzipped tar archive, or is damaged"));
    }

    @Test
    void reportsAJobThatCannotBeInstalled() {
        assertThat(failure(helm.render(job(chart(), "- a", true))).message())
                .isEqualTo("the values are not a YAML map: expected a map, found array");
        assertThat(failure(helm.render(new HelmJob(chart(), "No Name", "store", "1.35.0", "", true)))
                        .message())
                .contains("\"No Name\"", "invalid release name");
        assertThat(failure(helm.render(new HelmJob(chart(), "front", "store", "new", "", true)))
                        .kind())
                .isEqualTo(Kind.CHART);
    }

    private HelmResult render(String... pathsAndTexts) {
        return helm.render(job(chart(pathsAndTexts)));
    }
}
