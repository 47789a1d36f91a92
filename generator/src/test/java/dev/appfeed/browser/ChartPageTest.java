package dev.appfeed.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A chart's page, used as a Helm user would. */
@ExtendWith(Chromium.class)
class ChartPageTest {
    private static final String PAGE = "apps/wiki/index.html";

    @TempDir
    static Path library;

    private static HostedSite site;

    private final Browser browser;

    ChartPageTest(Browser browser) {
        this.browser = browser;
    }

    @BeforeAll
    static void host() throws IOException {
        String common = "{apiVersion: v2, name: common, version: 2.0.0, description: Helps., type: library}";
        Fixtures.write(library.resolve("manifests/common/Chart.yaml"), common);
        Path wiki = library.resolve("manifests/wiki");
        Fixtures.write(wiki.resolve("charts/common/Chart.yaml"), common);
        Fixtures.write(wiki.resolve("Chart.yaml"), """
                apiVersion: v2
                name: wiki
                version: 1.0.0
                description: Keeps notes.
                deprecated: true
                dependencies: [{name: common, version: 2.x, repository: "file://../common"}]
                maintainers: [{name: Ada, email: ada@example.org}, {name: <b>Bob</b>, url: "javascript:alert(1)"}]
                annotations:
                  artifacthub.io/images: "[{name: backup, image: example.org/backup:2}]"
                  artifacthub.io/changes: |
                    - Starts <i>faster</i>
                    - kind: security
                      description: Checks tokens
                      links: [{name: Advisory, url: https://example.org/1}, {name: Bad, url: "javascript:alert(1)"}]
                """);
        Fixtures.write(wiki.resolve("wiki.yml"), "vars: {token: {key: auth.token, secret: true}}");
        Fixtures.write(wiki.resolve("values.yaml"), """
                # -- How many `pods` to run; see [scaling](https://example.org/"scale). <script>alert(1)</script>
                replicas: 1
                image:
                  # -- Where to pull from.
                  repository: example.org/wiki
                  tag: "<img src=x>"
                auth: {token: hunter2}
                """);
        Fixtures.write(wiki.resolve("templates/pod.yaml"), """
                apiVersion: v1
                kind: Pod
                metadata: {name: wiki}
                spec:
                  containers: [{name: wiki, image: "{{ .Values.image.repository }}:1"}]
                """);
        site = new HostedSite(library);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void theOverviewHasTheCommandsAndTheChartsFacts() {
        browser.open(site.url(PAGE));

        assertThat(browser.text("#deprecated")).startsWith("This chart is deprecated.");
        assertThat(browser.text("#helm").lines())
                .containsExactly(
                        "helm repo add apps '" + site.url("charts") + "'",
                        "helm repo update apps",
                        "helm upgrade --install wiki apps/wiki --version 1.0.0");
        assertThat(browser.shown("#images li")).containsExactly("example.org/backup:2", "example.org/wiki:1");
        assertThat(browser.shown("#maintainers li")).containsExactly("Ada", "<b>Bob</b>");
        assertThat(browser.shown("#maintainers a")).containsExactly("Ada");

        browser.click("#subcharts a");

        assertThat(browser.text("#helm")).isEqualTo("""
                dependencies:
                  - name: "common"
                    version: "2.0.0"
                    repository: %s
                """.formatted(site.url("charts")));
    }

    @Test
    void theValuesCanBeSearchedAndStayText() {
        browser.open(site.url(PAGE));
        browser.click("[href='#values']");

        assertThat(browser.shown("#values li p"))
                .startsWith("How many pods to run; see scaling. <script>alert(1)</script>");
        assertThat(browser.find("#values li a").getDomAttribute("href")).isEqualTo("https://example.org/\"scale");
        assertThat(browser.shown("#values dd code"))
                .containsExactly("1", "example.org/wiki", "<img src=x>", "********");

        browser.type("#values input", "IMAGE pull");

        assertThat(browser.shown("#values h3")).containsExactly("image.repository");
        assertThat(browser.text("#values .count")).isEqualTo("1 / 4");
    }

    @Test
    void aVersionHasItsAuthorsNotes() {
        browser.open(site.url(PAGE + "#versions"));

        assertThat(browser.shown(".notes .tag")).containsExactly("Changed", "Security");
        assertThat(browser.shown(".notes div span")).containsExactly("Starts <i>faster</i>", "Checks tokens");
        assertThat(browser.shown(".notes a")).containsExactly("Advisory");
    }

    @Test
    void theCatalogMarksWhatIsDeprecated() {
        browser.open(site.url("index.html"));

        assertThat(browser.shown(".card:has(.deprecated) h3")).containsExactly("wiki");
    }

    @ParameterizedTest
    @CsvSource({"1280, light", "360, dark"})
    void everyViewIsAccessibleAndFits(int width, String colorScheme) throws IOException {
        browser.emulate(width, colorScheme);
        for (String view : List.of("overview", "install", "values", "versions")) {
            browser.open(site.url(PAGE + "#" + view));

            browser.assertAccessible();
            assertThat(browser.run("return document.documentElement.scrollWidth <= innerWidth"))
                    .as(view)
                    .isEqualTo(true);
        }
    }
}
