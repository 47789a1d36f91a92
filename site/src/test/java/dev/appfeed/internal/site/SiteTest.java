package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.appfeed.feed.LocalizedText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SiteTest {
    private static final LocalizedText TITLE = LocalizedText.english("Shop apps");

    @Test
    void writesEachPageInEachLanguageAndEachLogoOnce() throws IOException {
        assertThat(Library.sample().site(null))
                .containsOnlyKeys(
                        "site.css",
                        "icon.svg",
                        "apps/wiki/logo.png",
                        "index.html",
                        "apps/probe/index.html",
                        "apps/wiki/index.html",
                        "ar/index.html",
                        "ar/apps/probe/index.html",
                        "ar/apps/wiki/index.html",
                        "fr/index.html",
                        "fr/apps/probe/index.html",
                        "fr/apps/wiki/index.html");
    }

    @Test
    void everyInternalLinkLeadsSomewhere() throws IOException {
        Library library = Library.sample();
        var site = library.site(null);
        var targets = new HashSet<>(site.keySet());
        targets.addAll(List.of("feed.json", "index.json"));
        library.index().apps().forEach(app -> targets.add(app.releases().get(0).path()));

        var reached = new HashSet<String>();
        for (String path : site.keySet()) {
            if (!path.endsWith(".html")) {
                continue;
            }
            Document page = page(site, path);
            for (Element element : page.select("[href], [src]")) {
                URI link = URI.create(element.attr("href") + element.attr("src"));
                if (link.getFragment() != null) {
                    assertThat(page.getElementById(link.getFragment()))
                            .as("%s in %s", link, path)
                            .isNotNull();
                } else if (!link.isAbsolute()) {
                    reached.add(URI.create(path).resolve(link).toString());
                }
            }
        }
        assertThat(reached).containsExactlyInAnyOrderElementsOf(targets);
    }

    @Test
    void marksTextThatFallsBackToAnotherLanguage() throws IOException {
        Document page = page(Library.sample().site(null), "ar/apps/wiki/index.html");

        assertThat(page.select("html[lang=ar][dir=rtl]")).hasSize(1);
        assertThat(page.select("h1 [lang=en][dir=ltr]").text()).isEqualTo("Wiki");
        assertThat(page.select("#variables h2 [lang=en]").text()).isEqualTo("Variables");
        assertThat(page.select("article[lang=en][dir=ltr]")).hasSize(1);
        assertThat(page.select("#variables h3").first().ownText()).isEqualTo("العنوان");
    }

    @Test
    void aRegionFallsBackToItsLanguage() throws IOException {
        var site = Library.of(TITLE.with("fr-CA", "Applis"), "en", Library.json("wiki"))
                .site(null);
        Document page = page(site, "fr-CA/apps/wiki/index.html");

        assertThat(page.select("#networks h2 [lang=fr]").text()).isEqualTo("Réseaux");
        assertThat(page.select("article[lang=fr]")).hasSize(1);
        assertThat(page.select("[aria-current]").text()).isEqualTo("Français (CA)");
    }

    @Test
    void theDefaultLanguageIsAtTheRoot() throws IOException {
        var site = Library.of(TITLE, "fr", Library.json("probe")).site(null);

        assertThat(page(site, "index.html").select("html").attr("lang")).isEqualTo("fr");
        assertThat(site).containsKey("en/index.html").doesNotContainKey("fr/index.html");
    }

    @ParameterizedTest
    @EnumSource
    void everyWordIsTranslated(Word word) {
        assertThat(word.translations().byLocale()).containsOnlyKeys(Word.LOCALES);
    }

    @Test
    void anEmptyLibrarySaysSo() throws IOException {
        Document page = page(Library.of(LocalizedText.EMPTY, "en").site(null), "index.html");

        assertThat(page.select("h1, h2").eachText()).containsExactly("App library", "No apps yet");
        assertThat(page.select("nav, link[rel=canonical], link[rel=alternate]")).isEmpty();
    }

    @Test
    void hostileTextStaysText() throws IOException {
        String attack = "\"'></title></code><script>alert(1)</script><img src=x onerror=alert(1)>";
        String release = Library.json("hostile").replace("ATTACK", attack.replace("\"", "\\\""));
        var site = Library.of(LocalizedText.english(attack), "en", release).site(null);

        assertThat(site).containsOnlyKeys("site.css", "icon.svg", "index.html", "apps/hostile/index.html");
        for (String path : List.of("index.html", "apps/hostile/index.html")) {
            Document page = page(site, path);
            assertThat(page.select("script, [^on], [href^=javascript], [href^=data]"))
                    .isEmpty();
            assertThat(page.select("h1").eachText()).containsExactly(attack);
            assertThat(page.title()).startsWith(attack);
        }
    }

    @Test
    void neverShowsTheDefaultOfASecretOrAPassword() throws IOException {
        assertThat(Library.json("wiki")).contains("hunter2");
        assertThat(Library.sample().site(null).values())
                .noneMatch(content -> new String(content, UTF_8).contains("hunter2"));
    }

    @Test
    void refusesNamesThatWouldLeaveTheFolder() throws IOException {
        Library badName = Library.of(TITLE, "en", Library.json("probe").replace("\"probe\"", "\"../probe\""));
        Library badLocale = Library.of(TITLE, "../en");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> badName.site(null))
                .withMessage("Not an app name: ../probe");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> badLocale.site(null))
                .withMessage("Not a language tag: ../en");
    }

    @Test
    void passesOnAFailureToWrite() throws IOException {
        Library library = Library.sample();
        var diskFull = new UncheckedIOException(new IOException("disk full"));

        assertThatThrownBy(() -> Site.write(library.index(), library.latest(), null, (path, content) -> {
                    if (path.startsWith("apps/")) {
                        throw diskFull;
                    }
                }))
                .isSameAs(diskFull);
    }

    private static Document page(Map<String, byte[]> site, String path) {
        return Jsoup.parse(new String(site.get(path), UTF_8));
    }
}
