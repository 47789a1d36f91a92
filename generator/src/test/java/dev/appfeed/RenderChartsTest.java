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
import dev.appfeed.internal.helm.ChartArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code render} does differently from a build, with the real Helm. */
class RenderChartsTest {
    private static final String PASSWORD = "hunter2-".repeat(4);

    @TempDir
    Path library;

    @BeforeEach
    void charts() throws IOException {
        Fixtures.copy(Path.of("src/test/cases/builds/charts"), library);
        Fixtures.write(library.resolve("appfeed.yml"), "rules: {chart.unquoted-text: off}\n");
    }

    @Test
    void manifestsHaveRealSecretsAndOnlyTheHooksOfAnInstallation() {
        RenderResult result = render("prod/web", RenderRequest.View.MANIFESTS, PASSWORD);

        assertThat(result.text().orElseThrow())
                .contains("password: " + PASSWORD, "name: migrate", "things.example.org")
                .doesNotContain("smoke", "clean-up");
        assertThat(Fixtures.ids(result.report())).containsExactly("chart.random");
    }

    @Test
    void valuesAreWhatHelmIsGiven() {
        RenderResult result = render("prod/web", RenderRequest.View.VALUES, PASSWORD);

        assertThat(result.text()).contains("size: 3\nauth:\n  password: " + PASSWORD + "\n");
        assertThat(result.report().diagnostics()).isEmpty();
    }

    @Test
    void aRuntimeValueIsComputedFromTheRealSecret() {
        assertThat(render("prod/edge", RenderRequest.View.VALUES, "secure")
                        .text()
                        .orElseThrow())
                .contains("secret: xxx-yyy:secure", "both: XXX-YYY:SECURE");
    }

    @Test
    void theRulesOnResourcesJudgeWhatIsWrittenButNoSecret() throws IOException {
        Fixtures.write(library.resolve("manifests/plain/templates/labelled.yaml"), """
                apiVersion: v1
                kind: ConfigMap
                metadata:
                  name: {{ .Values.auth.password }}
                  labels:
                    written: not valid
                    secret: {{ .Values.auth.password | upper }}
                """);

        RenderResult result = render("prod/web", RenderRequest.View.VALUES, PASSWORD);

        assertThat(Fixtures.ids(result.report())).containsExactly("resource.label");
        assertThat(Fixtures.text(result.report())).contains("not valid").doesNotContainIgnoringCase("hunter");
    }

    @Test
    void helmNeverGetsToQuoteASecret() throws IOException {
        Fixtures.write(library.resolve("manifests/plain/templates/picky.yaml"), """
                {{- if hasPrefix "hunter" .Values.auth.password }}
                {{- fail (print "weak: " .Values.auth.password (b64enc .Values.auth.password)) }}
                {{- end }}
                """);

        RenderResult result = render("prod/web", RenderRequest.View.MANIFESTS, PASSWORD);

        assertThat(result.text()).isEmpty();
        assertThat(Fixtures.text(result.report()))
                .startsWith("manifests/plain/templates/picky.yaml:2:")
                .contains("withheld")
                .doesNotContain("hunter2", "aHVudGVy");
        assertThat(Fixtures.ids(
                        render("prod/web", RenderRequest.View.VALUES, "short").report()))
                .containsExactly("chart.values");
    }

    @Test
    void aChartThatRefusesAPlaceholderStillDeploysWithTheRealSecret() throws IOException {
        Fixtures.write(
                library.resolve("manifests/plain/templates/picky.yaml"),
                "{{ if ne (len .Values.auth.password) 32 }}{{ fail \"not 32\" }}{{ end }}");

        assertThat(Fixtures.ids(Fixtures.validate(library))).containsExactly("chart.preview");
        assertThat(render("prod/web", RenderRequest.View.VALUES, PASSWORD)
                        .report()
                        .diagnostics())
                .isEmpty();
        assertThat(Fixtures.ids(render("prod/web", RenderRequest.View.VALUES, PASSWORD + "!")
                        .report()))
                .containsExactly("chart.template");
    }

    @Test
    void dottedNamesCanBeWrittenAndEditedAsNestedMaps() throws IOException {
        Path file = Fixtures.write(
                library.resolve("environments/prod/web.yml"),
                "app: plain\nvalues:\n  auth:\n    user: ann\n    password: {from_env: PASSWORD}\n");
        var web = InstanceId.parse("prod/web");

        AppFeed.editValues(
                EditRequest.set(Library.at(library), web, Values.none().with("auth.user", "bob")));
        assertThat(render("prod/web", RenderRequest.View.VALUES, PASSWORD).text())
                .contains("auth:\n  user: bob\n  password: " + PASSWORD + "\n");
        AppFeed.editValues(EditRequest.unset(Library.at(library), web, List.of("auth.user")));
        assertThat(file).hasContent("app: plain\nvalues:\n  auth:\n    password: {from_env: PASSWORD}\n");
    }

    @Test
    void aVariableTakesItsDefaultFromASubchartEvenPackedAndAliased() throws IOException {
        Path app = library.resolve("manifests/umbrella");
        Fixtures.write(
                app.resolve("Chart.yaml"),
                "apiVersion: v2\nname: umbrella\nversion: 1.0.0\ndependencies:\n  - {name: db, version: 0.1.0, alias: pg, condition: pg.enabled}\n");
        Fixtures.write(
                app.resolve("umbrella.yml"),
                "vars:\n  tls: {type: checkbox, key: pg.tls}\n  with_db: {type: checkbox, key: pg.enabled}\n  user: {key: pg.user, required: true}\n");
        var db = new TreeMap<>(Map.of(
                "Chart.yaml", "apiVersion: v2\nname: db\nversion: 0.1.0\n".getBytes(UTF_8),
                "values.yaml", "tls: true\nuser: app\n".getBytes(UTF_8)));
        Files.write(
                Files.createDirectories(app.resolve("charts")).resolve("db-0.1.0.tgz"), ChartArchive.pack("db", db));

        assertThat(render("umbrella", RenderRequest.View.ENV, "").text())
                .contains("tls=true\nwith_db=true\nuser=app\n");
        assertThat(render("umbrella", RenderRequest.View.VALUES, "").text()).contains("{}\n");
    }

    @Test
    void whatOnlyHelmCanParseIsPassedOnWithAWarning() throws IOException {
        String lax = "apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: lax\ndata:\n  a: \"it\\'s\"\n";
        Fixtures.write(library.resolve("manifests/keyed/templates/lax.yaml"), lax);

        RenderResult result = render("keyed", RenderRequest.View.MANIFESTS, "");

        assertThat(Fixtures.ids(result.report())).containsExactly("chart.unparsed");
        assertThat(result.text().orElseThrow()).endsWith("---\n" + lax);
    }

    @Test
    void anEditIsRenderedBeforeItIsWritten() throws IOException {
        Fixtures.write(
                library.resolve("manifests/keyed/templates/picky.yaml"),
                "{{ if eq .Values.server.host \"bad\" }}{{ fail \"not that host\" }}{{ end }}");
        Map<String, String> before = Fixtures.contents(library);

        EditResult result = AppFeed.editValues(EditRequest.set(
                Library.at(library),
                InstanceId.parse("prod/keyed"),
                Values.none().with("host", "bad")));

        assertThat(Fixtures.text(result.report())).contains("[chart.template] not that host");
        assertThat(Fixtures.contents(library)).isEqualTo(before);
    }

    @Test
    void aChartThatLoopsIsStoppedAndTheOthersAreStillChecked() throws IOException {
        Fixtures.write(
                library.resolve("manifests/keyed/templates/loop.yaml"),
                "{{ range until 100000 }}{{ repeat 1000000 \"x\" }}{{ end }}");
        Fixtures.write(library.resolve("manifests/plain/templates/broken.yaml"), "{{ nope }}");

        assertThat(Fixtures.ids(Fixtures.validate(library))).containsExactly("limit.rendering", "chart.template");
    }

    private RenderResult render(String name, RenderRequest.View view, String password) {
        return AppFeed.render(RenderRequest.of(Library.at(library), name)
                .withView(view)
                .withProcessEnvironment(Map.of("PASSWORD", password)));
    }
}
