package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.EditRequest;
import dev.appfeed.api.EditResult;
import dev.appfeed.api.InstanceId;
import dev.appfeed.api.Library;
import dev.appfeed.api.RenderRequest;
import dev.appfeed.api.RenderResult;
import dev.appfeed.api.Values;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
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
