package dev.appfeed.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.Fixtures;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Script in a library stays inert. One that only the policy stopped would still fail, by its error in the console. */
@ExtendWith(Chromium.class)
class HostileSiteTest {
    private static final String SCRIPT = "window.ran=1";
    private static final String ATTACK =
            "\"'></title></textarea></option></code><script>" + SCRIPT + "</script><img src=x onerror=" + SCRIPT + ">";
    private static final String SVG = "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='20' onload='" + SCRIPT
            + "'><script>" + SCRIPT + "</script><rect width='40' height='20' fill='red'/></svg>";

    @TempDir
    static Path library;

    private static HostedSite site;

    @BeforeAll
    static void host() throws IOException {
        String quoted = "'" + ATTACK.replace("'", "''") + "'";
        Path app = Fixtures.app(
                library,
                "wiki",
                """
                display_name: ATTACK
                description: ATTACK
                category: ATTACK
                version: "1.0.0"
                architectures: [amd64]
                vars:
                  one: {label: ATTACK, description: ATTACK, default: ATTACK, regexp: ATTACK}
                  two: {type: textarea, default: ATTACK}
                networks:
                  default: {description: ATTACK}
                """.replace("ATTACK", quoted),
                Fixtures.POD + "      args:\n        - {{ one }}\n        - {{ two }}\n");
        Fixtures.write(app.resolve("README.md"), """
                <script>SCRIPT</script>

                [a](javascript:SCRIPT) <a href="data:text/html,x" onclick="SCRIPT">b</a> <svg onload="SCRIPT"></svg>
                <form id="form"><input name="q"></form> <p id="install" style="position: fixed">c</p>

                ![picture](picture.svg) [picture](picture.svg) [page](page.html)
                """.replace("SCRIPT", SCRIPT));
        Fixtures.write(app.resolve("picture.svg"), SVG);
        Fixtures.write(app.resolve("page.html"), "<!DOCTYPE html><script>" + SCRIPT + "</script>");
        Fixtures.write(library.resolve("logo.svg"), SVG);
        Fixtures.write(library.resolve("appfeed.yml"), """
                title: ATTACK
                description: ATTACK
                site:
                  logo: logo.svg
                  color: "#ff0"
                  words: {en: {error_pattern: ATTACK, copied: ATTACK, not_found: ATTACK}}
                """.replace("ATTACK", quoted));
        site = new HostedSite(library);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void textStaysTextAndAGlaringColourStaysReadable(String scheme, Browser browser) throws IOException {
        browser.emulate(Browser.PHONE, scheme);
        String query = "?q=" + URLEncoder.encode(ATTACK, StandardCharsets.UTF_8);
        for (String page : List.of("index.html" + query, "404.html", "apps/wiki/index.html")) {
            browser.open(site.url(page));

            assertThat(browser.text("h1")).isEqualTo(ATTACK);
            assertThat(browser.run("return window.ran")).isNull();
            browser.assertAccessible();
        }
        assertThat(browser.text("#preview")).contains("<script>");

        browser.click(".hero .button");
        assertThat(browser.find("[data-variable=two] textarea").getDomProperty("value"))
                .isEqualTo(ATTACK);
        browser.type("[data-variable=one] input", "<img src=x onerror=" + SCRIPT + ">");

        assertThat(browser.text("[data-variable=one] .verdict")).isEqualTo(ATTACK);
        assertThat(browser.run("return window.ran")).isNull();
    }

    @Test
    void filesAreInertWhenOpenedDirectly(Browser browser) {
        browser.open(site.url("apps/wiki/index.html"));
        browser.waitUntil("document.querySelector('.readme img').complete");
        assertThat(browser.strings("""
                        const canvas = document.createElement("canvas").getContext("2d");
                        canvas.drawImage(document.querySelector(".readme img"), 0, 0);
                        return [...canvas.getImageData(38, 18, 1, 1).data];
                        """)).containsExactly("255", "0", "0", "255");
        List<String> files =
                browser.strings("return [...document.querySelectorAll('.readme a, link[rel=icon]')].map(a => a.href)");

        assertThat(files).hasSize(3).allSatisfy(file -> {
            browser.open(file);
            assertThat(browser.run("return window.ran")).isNull();
        });
    }

    @Test
    void thePolicyStopsInlineScriptAndConnections(Browser browser) {
        browser.open(site.url("apps/wiki/index.html"));
        browser.run(
                "document.body.append(Object.assign(document.createElement('script'), {text: arguments[0]}))", SCRIPT);

        assertThat(browser.run("return window.ran")).isNull();
        assertThat(browser.run("return fetch('index.html').then(() => 'sent', () => 'refused')"))
                .isEqualTo("refused");
        assertThat(browser.takeErrors()).isNotEmpty().allMatch(error -> error.contains("Content Security Policy"));
    }
}
