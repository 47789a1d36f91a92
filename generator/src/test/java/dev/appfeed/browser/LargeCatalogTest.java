package dev.appfeed.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Chromium.class)
class LargeCatalogTest {
    @Test
    void everyMatchArrivesAndManyCategoriesAreAList(Browser browser, @TempDir Path library) throws IOException {
        for (int number = 100; number < 300; number++) {
            Fixtures.app(
                    library,
                    "app-" + number,
                    Fixtures.DESCRIPTION.replace("tools", "group " + number % 25),
                    Fixtures.POD);
        }
        browser.open(HostedSite.build(library).toUri() + "index.html");
        browser.type("[name=q]", "app-2");
        browser.waitUntil("document.querySelectorAll('.card').length >= 100");

        assertThat(browser.strings("return [...document.querySelectorAll('.card')].map(card => card.dataset.aliases)"))
                .hasSize(100)
                .isSorted()
                .allMatch(name -> name.startsWith("app-2"));

        browser.click("select[name=category] [value='group 7']");
        assertThat(browser.shown(".card .tag")).hasSize(4).containsOnly("group 7");
    }
}
