package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.EditRequest;
import dev.appfeed.api.InstanceId;
import dev.appfeed.api.Library;
import dev.appfeed.api.Progress;
import dev.appfeed.api.RenderRequest;
import dev.appfeed.api.RenderResult;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.api.Values;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An ordinary chart takes what Helm takes, and renders what Kubernetes gets. */
class ChartValuesTest {
    private static final String TOKEN = "hunter2-token";
    private static AppFeedSession appfeed;

    @TempDir
    Path library;

    @BeforeAll
    static void open() {
        appfeed = AppFeed.openSession();
    }

    @AfterAll
    static void close() {
        appfeed.close();
    }

    @BeforeEach
    void chart() throws IOException {
        write("charts/web/Chart.yaml", "apiVersion: v2\nname: web\ndescription: Serves.\nversion: 1.0.0\n");
        write("charts/web/values.yaml", "replicas: 1\nextra: {a: 1, b: {c: 2}}\nports: [{port: 80, name: http}]\n");
        template(
                "json: |\n    {{ toJson .Values.extra }}\n  ports: {{ toJson .Values.ports | squote }}\n  replicas: {{ quote .Values.replicas }}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {b: {d: 3}}                   | {"a":1,"b":{"c":2,"d":3}}
            {a: null, b: [x, {y1: true}]} | {"b":["x",{"y1":true}]}
            {a: "1", b: {}, k.e/y: 0o17}  | {"a":"1","b":{"c":2},"k.e/y":15}
            {a: 21:45, b: {c: no}}        | {"a":"21:45","b":{"c":false}}
            """)
    void anInstanceFollowsHelmsRules(String given, String expected) throws IOException {
        write("environments/prod/web.yml", "values:\n  extra: " + given);

        assertThat(manifests("prod/web", Values.none())).contains(expected);
    }

    @Test
    void aFileAndSetLieOverTheInstance() throws IOException {
        write("environments/prod/web.yml", "values: {extra: {a: 2, list: [{x: 1}, {x: 2}]}}");
        Values values = Values.none()
                .withFile(write("more.yaml", "extra: {a: 3, b: null}"))
                .with("extra.list[1].x", "007")
                .with("extra.dot\\.ted", "{1,b}");

        assertThat(manifests("prod/web", values))
                .contains("{\"a\":3,\"dot.ted\":[1,\"b\"],\"list\":[{\"x\":1},{\"x\":\"007\"}]}");
    }

    @Test
    void variablesWinOverHelmValuesOfAChartThatHasThem() throws IOException {
        write("charts/web/web.yml", "vars:\n  count: {type: number, key: replicas}\n");
        write("environments/prod/web.yml", "values: {count: 3}\nhelm_values: {replicas: 2, extra: {a: [x]}}");

        assertThat(manifests("prod/web", Values.none())).contains("replicas: \"3\"", "\"a\":[\"x\"]");
        assertThat(Fixtures.text(
                        render("prod/web", Values.none().with("extra.a", "1")).report()))
                .contains("[value.unknown]", "helm_values");
    }

    @Test
    void aSecretCanStandAnywhereAndOnlyRenderReadsIt() throws IOException {
        write("environments/prod/web.yml", "values: {extra: {env: [{name: A, value: {from_env: TOKEN}}]}}");

        assertThat(manifests("prod/web", Values.none())).contains("\"value\":\"" + TOKEN + "\"");
        assertThat(Fixtures.build(library).diagnostics()).isEmpty();
        assertThat(library.resolve("target/appfeed/rendered/prod/web/values.yaml"))
                .content()
                .contains("value: ")
                .doesNotContain(TOKEN, "from_env");
        assertThat(Fixtures.text(appfeed.render(RenderRequest.of(Library.at(library), "prod/web"))
                        .report()))
                .contains("environments/prod/web.yml:1:", "TOKEN");
    }

    @Test
    void aCountStaysANumberWhereTheSchemaAlsoAllowsText() throws IOException {
        write(
                "charts/web/values.schema.json",
                "{\"properties\": {\"replicas\": {\"type\": [\"string\", \"integer\"]}}}");
        template("kind: {{ kindOf .Values.replicas }}");

        assertThat(manifests("web", Values.none().with("replicas", "2"))).contains("kind: float64");
        assertThat(manifests("web", Values.none().with("replicas", "50%"))).contains("kind: string");
        assertThat(manifests("web", Values.none().withJson("{\"replicas\": \"2\"}")))
                .contains("kind: string");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replica       | 2       | chart.unread-value
            nothing.here  | 2       | chart.unread-value
            extra.any.key | 2       |
            ports[0].port | 81      | chart.list-replaced
            ports.http    | 81      | chart.list-replaced
            replicas      | 2097152 | chart.large-number
            replicas      | 999999  |
            ports[x]      | 1       | value.syntax
            """)
    void warnsOfAValueThatWillNotDoWhatItSeems(String name, String value, String id) {
        assertThat(Fixtures.ids(render("web", Values.none().with(name, value)).report()))
                .isEqualTo(id == null ? List.of() : List.of(id));
    }

    @Test
    void helmValuesCanBeEdited() throws IOException {
        Path file = write("environments/prod/web.yml", "values:\n  extra:\n    list: [1, 2] # kept\n");
        var web = InstanceId.parse("prod/web");

        appfeed.editValues(
                EditRequest.set(Library.at(library), web, Values.none().with("extra.a", "5")));
        assertThat(manifests("prod/web", Values.none())).contains("\"a\":5", "\"list\":[1,2]");
        assertThat(file).content().contains("# kept");
        appfeed.editValues(EditRequest.unset(Library.at(library), web, List.of("extra.list")));
        assertThat(manifests("prod/web", Values.none())).doesNotContain("list");
    }

    @Test
    void aChartThatDemandsAValueWarnsAndFailsOnlyAnInstanceWithoutIt() throws IOException {
        template("mode: {{ required \"set the mode\" .Values.mode }}");
        write("charts/web/ci/a-values.yaml", "mode: first");

        assertThat(Fixtures.ids(validate())).containsExactly("chart.preview");
        write("environments/prod/web.yml", "");
        assertThat(Fixtures.text(validate())).contains("error [chart.template] set the mode (in prod/web)");
    }

    @Test
    void eachFileOfTestValuesIsRendered() throws IOException {
        template("a: b{{ if .Values.broken }}{{ .Values.no.such }}{{ end }}");
        write("charts/web/.helmignore", "ci/\n");
        write("charts/web/ci/a-values.yaml", "");
        write("charts/web/ci/b-values.yaml", "base: &base {broken: true}\n!!merge <<: *base\n");

        Report report = validate();

        assertThat(Fixtures.ids(report)).containsExactly("chart.ci-values");
        assertThat(Fixtures.text(report))
                .startsWith("charts/web/templates/map.yaml:6:")
                .contains("with ci/b-values.yaml");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '>=1.19.0-0'       | v1.35.0
            '>=1.19 <1.25'     | v1.24.0
            '>= 1.40.0-0'      | v1.41.0
            '~1.21.3'          | v1.21.4
            """)
    void anyKubeVersionRenders(String range, String version) throws IOException {
        write("charts/web/Chart.yaml", "{apiVersion: v2, name: web, version: 1.0.0, kubeVersion: '" + range + "'}");
        template("version: {{ .Capabilities.KubeVersion.Version }}");

        assertThat(manifests("web", Values.none())).contains("version: " + version);
    }

    @Test
    void anEnvironmentsOwnVersionMustSuitTheChart() throws IOException {
        write("charts/web/Chart.yaml", "apiVersion: v2\nname: web\nversion: 1.0.0\nkubeVersion: '>=1.30'\n");
        write("environments/old/environment.yml", "kubernetes_version: '1.24'");

        assertThat(Fixtures.text(render("old/web", Values.none()).report()))
                .contains("charts/web/Chart.yaml:4:14: error [chart.invalid]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.24 | policy/v1beta1/PodSecurityPolicy | true
            1.25 | policy/v1beta1                   | false
            1.25 | apps/v1/Deployment               | true
            1.22 | autoscaling/v2                   | false
            1.33 | example.org/v1/Thing             | true
            1.33 | example.org/v1                   | true
            1.33 | example.org/v1/Other             | false
            """)
    void capabilitiesFollowTheEnvironment(String version, String api, boolean served) throws IOException {
        write(
                "environments/prod/environment.yml",
                "kubernetes_version: '" + version + "'\napi_versions: [example.org/v1/Thing]");
        template("""
                has: "{{ $.Capabilities.APIVersions.Has "%1$s" }} {{ "%1$s" | .Capabilities.APIVersions.Has }} \
                {{ with .Capabilities.APIVersions }}{{ .Has "%1$s" }}{{ end }} {{ has "%1$s" .Capabilities.APIVersions }}"
                """.formatted(api));

        assertThat(manifests("prod/web", Values.none())).contains("has: %1$s %1$s %1$s %1$s".formatted(served));
    }

    @Test
    void aPlaceholderDoesNotFailAChartThatHelmRenders() throws IOException {
        write(
                "charts/web/values.schema.json",
                "{\"properties\": {\"key\": {\"type\": \"string\", \"writeOnly\": true, \"maxLength\": 3}}}");
        template("a: {{ if regexMatch \"^[0-9a-f-]{36}$\" uuidv4 }}ok{{ else }}{{ fail \"no uuid\" }}{{ end }}");
        write("environments/prod/web.yml", "values: {key: {from_env: TOKEN}}");

        assertThat(validate().succeeded()).isTrue();
    }

    private Path write(String path, String text) throws IOException {
        return Fixtures.write(library.resolve(path), text);
    }

    private void template(String data) throws IOException {
        write(
                "charts/web/templates/map.yaml",
                "apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: web\ndata:\n  " + data + "\n");
    }

    private Report validate() {
        return appfeed.validate(ValidateRequest.of(Library.at(library)), Progress.NONE);
    }

    private RenderResult render(String name, Values values) {
        return appfeed.render(RenderRequest.of(Library.at(library), name)
                .withValues(values)
                .withProcessEnvironment(Map.of("TOKEN", TOKEN)));
    }

    private String manifests(String name, Values values) {
        RenderResult result = render(name, values);
        assertThat(result.text()).as(Fixtures.text(result.report())).isPresent();
        return result.text().orElseThrow();
    }
}
