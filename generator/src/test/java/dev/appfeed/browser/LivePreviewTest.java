package dev.appfeed.browser;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.AppFeed;
import dev.appfeed.Fixtures;
import dev.appfeed.api.Library;
import dev.appfeed.api.PreviewServer;
import dev.appfeed.api.ServeRequest;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebDriverException;

/** A page that {@code serve} gave out follows the library. */
@ExtendWith(Chromium.class)
@Timeout(value = 3, unit = MINUTES)
class LivePreviewTest {
    private static final String OVERLAY = "document.querySelector('appfeed-diagnostics').shadowRoot";
    private static final String MARKUP = "<img src=x onerror=window.ran=1>";
    private static final String BROKEN = Fixtures.DESCRIPTION.replace("amd64", "'" + MARKUP + "'");

    @TempDir
    Path library;

    private PreviewServer server;

    /** The page leaves first, or its request for news would fail in the console. */
    @AfterEach
    void stop(Browser browser) {
        browser.open("about:blank");
        server.close();
    }

    @Test
    void anErrorShowsOverTheLastGoodPageAndItsFixReloadsThat(Browser browser) throws Exception {
        describe("wiki", Fixtures.DESCRIPTION);
        open(browser, "apps/wiki/");
        assertThat(browser.run("return " + OVERLAY + ".childElementCount")).isEqualTo(0L);
        browser.run("window.kept = true");

        describe("wiki", BROKEN);
        await(browser, OVERLAY + ".querySelector('.failed[open] pre')?.textContent.includes('onerror')");

        assertThat(overlay(browser, "summary")).isEqualTo("1 error. This page is from the last good build.");
        assertThat(overlay(browser, ".error")).startsWith("manifests/wiki/wiki.yml:5:");
        assertThat(overlay(browser, "pre")).contains(MARKUP, "^^^");
        assertThat(overlay(browser, ".hint")).startsWith("hint: ");
        assertThat(browser.text("main")).contains("Notes for a team.");
        assertThat(browser.run("return window.kept && !window.ran")).isEqualTo(true);
        browser.assertAccessible();

        describe("wiki", Fixtures.DESCRIPTION.replace("a team", "everyone"));
        await(browser, "document.body.textContent.includes('everyone') && !" + OVERLAY + ".childElementCount");
    }

    @Test
    void aWarningInAnotherAppIsFoldedAndReloadsNothing(Browser browser) throws Exception {
        describe("wiki", Fixtures.DESCRIPTION);
        describe("blog", Fixtures.DESCRIPTION);
        open(browser, "apps/wiki/");
        browser.run("window.kept = true");

        Fixtures.write(library.resolve("manifests/blog/README.md"), "[Gone](gone.txt)\n");
        await(browser, OVERLAY + ".querySelector('details:not([open])')");

        assertThat(overlay(browser, "summary")).isEqualTo("1 warning");
        assertThat(browser.run("return window.kept")).isEqualTo(true);
    }

    @Test
    void aPageWaitsForTheFirstGoodBuildAndThenForItsApp(Browser browser) throws Exception {
        describe("wiki", BROKEN);
        open(browser, "apps/blog/");
        assertThat(overlay(browser, "summary")).isEqualTo("1 error");

        describe("wiki", Fixtures.DESCRIPTION);
        await(browser, "performance.getEntriesByType('navigation')[0].responseStatus === 404");
        describe("blog", Fixtures.DESCRIPTION.replace("Wiki", "Blog"));
        await(browser, "document.title.includes('Blog')");

        assertThat(browser.takeErrors()).allMatch(error -> error.matches(".*status of (503|404).*"));
    }

    private void describe(String app, String description) throws IOException {
        Fixtures.app(library, app, description, Fixtures.POD);
    }

    private void open(Browser browser, String page) throws IOException, InterruptedException {
        server = AppFeed.serve(ServeRequest.of(Library.at(library)).withPort(0));
        browser.open(server.address() + page);
    }

    private static String overlay(Browser browser, String selector) {
        return (String) browser.run("return " + OVERLAY + ".querySelector(arguments[0]).textContent", selector);
    }

    /** Unlike a script that waits in the page, this outlives a reload. */
    private static void await(Browser browser, String condition) throws InterruptedException {
        while (true) {
            try {
                if (browser.run("return Boolean(" + condition + ")").equals(true)) {
                    return;
                }
            } catch (WebDriverException expected) {
                // The page is between two loads.
            }
            Thread.sleep(50);
        }
    }
}
