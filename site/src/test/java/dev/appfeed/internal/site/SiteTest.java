package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.appfeed.feed.FeedKey;
import dev.appfeed.feed.LocalizedText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SiteTest {
    private static final LocalizedText TITLE = LocalizedText.english("Shop apps");

    @Test
    void writesEachPageInEachLanguageAndEachLogoOnce() throws IOException {
        assertThat(Library.sample().site(null))
                .extractingFromEntries(Map.Entry::getKey)
                .filteredOn(path -> !path.toString().matches("[a-z]+\\.(js|css|svg)"))
                .containsExactlyInAnyOrder(
                        "404.html",
                        "apps/wiki/logo.png",
                        "index.html",
                        "subscribe.html",
                        "apps/probe/index.html",
                        "apps/wiki/index.html",
                        "ar/index.html",
                        "ar/subscribe.html",
                        "ar/apps/probe/index.html",
                        "ar/apps/wiki/index.html",
                        "fr/index.html",
                        "fr/subscribe.html",
                        "fr/apps/probe/index.html",
                        "fr/apps/wiki/index.html");
    }

    @Test
    void everyInternalLinkLeadsSomewhere() throws IOException {
        Library library = Library.of(
                Library.sample().index().title(),
                "en",
                Library.json("probe"),
                Library.json("wiki"),
                Library.json("signs"));
        var site = library.site(null);
        var targets = new HashSet<>(site.keySet());
        targets.addAll(List.of("feed.json", "index.json", "atom.xml", "charts/signs-1.0.0.tgz"));
        library.index().apps().forEach(app -> targets.add(app.releases().get(0).path()));

        var reached = new HashSet<>(List.of("404.html"));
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
                    reached.add(URI.create(path).resolve(link).getPath());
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
        assertThat(page.select(".languages [aria-current]").text()).isEqualTo("Français (CA)");
    }

    @Test
    void theDefaultLanguageIsAtTheRoot() throws IOException {
        var site = Library.of(TITLE, "fr", Library.json("probe")).site(null);

        assertThat(page(site, "index.html").select("html").attr("lang")).isEqualTo("fr");
        assertThat(site).containsKey("en/index.html").doesNotContainKey("fr/index.html");
    }

    @ParameterizedTest
    @EnumSource
    void everyWordIsTranslated(MessageKey word) {
        assertThat(word.translations().byLocale()).containsOnlyKeys(MessageKey.LOCALES);
    }

    @Test
    void anEmptyLibrarySaysSo() throws IOException {
        Document page = page(Library.of(LocalizedText.EMPTY, "en").site(null), "index.html");

        assertThat(page.select("h1, h2").eachText()).containsExactly("App library", "No apps yet");
        assertThat(page.select(".languages, input, link[rel=canonical], link[hreflang]"))
                .isEmpty();
    }

    @Test
    void hostileTextStaysText() throws IOException {
        String attack = "\"'></title></code><script>alert(1)</script><img src=x onerror=alert(1)>";
        String release = Library.json("hostile").replace("ATTACK", attack.replace("\"", "\\\""));
        var site = Library.of(LocalizedText.english(attack), "en", release).site(null);

        assertThat(site.keySet()).noneMatch(path -> path.contains("..") || path.contains("<"));
        assertThat(new String(site.get("apps/hostile/logo.svg"), UTF_8)).doesNotContain("onload");
        for (String path : List.of("index.html", "apps/hostile/index.html")) {
            Document page = page(site, path);
            assertThat(page.select("script:not([src]), [^on], [href^=javascript], [href^=data]"))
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

        assertThatThrownBy(() -> library.toSite(null).write(name -> true, (path, content) -> {
                    if (path.startsWith("apps/")) {
                        throw diskFull;
                    }
                }))
                .isSameAs(diskFull);
    }

    @Test
    void aLibrarysOwnWordsAddALanguageAndFallBackOneByOne() throws IOException {
        var words = Map.of("de", Map.of("apps", "Anwendungen", "binary_units", "B"), "zh-CN", Map.<String, String>of());
        var site =
                Library.of(TITLE, "fr", Library.json("wiki")).withWords(words).site(null);

        assertThat(page(site, "de/index.html").selectFirst("h2").ownText()).isEqualTo("Anwendungen");
        assertThat(page(site, "de/subscribe.html").select("h1 [lang=fr]").text())
                .isEqualTo("S’abonner");
        assertThat(page(site, "de/apps/wiki/index.html").select(".facts").text())
                .contains("1,5 GiB");
        assertThat(page(site, "zh-CN/subscribe.html").select("h1").text()).isEqualTo("订阅");
    }

    @Test
    void oneAppCannotAddLanguagesWithoutBound() throws IOException {
        LocalizedText title = TITLE.with("zh", "应用");
        for (int region = 100; region < 300; region++) {
            title = title.with("qaa-" + region, "x");
        }

        assertThat(Library.of(title, "en").toSite(null).locales()).hasSize(64).contains("zh");
    }

    @Test
    void anAppsFilesDoNotDependOnOtherApps() throws IOException {
        var alone = Library.of(TITLE, "en", Library.json("wiki")).site(null);
        alone.keySet().removeIf(path -> !path.contains("apps/"));

        assertThat(Library.of(TITLE, "en", Library.json("probe"), Library.json("wiki"))
                        .site(null))
                .containsAllEntriesOf(alone);
    }

    @Test
    void writingSomeAppsGivesTheSameBytesAndSkipsTheRest() throws IOException {
        var expected = Library.sample().site(null);
        expected.keySet().removeIf(path -> path.contains("apps/wiki/"));
        var written = new ConcurrentSkipListMap<String, byte[]>();

        Library.sample().toSite(null).write("probe"::equals, written::put);

        assertThat(written).containsExactlyEntriesOf(expected);
    }

    @Test
    void theSitemapListsEveryPageAtTheBaseUrl() throws IOException {
        var site = Library.sample().site(URI.create("https://example.org/a&b/"));
        Document sitemap = Jsoup.parse(new String(site.get("sitemap.xml"), UTF_8), Parser.xmlParser());

        assertThat(sitemap.select("loc").eachText())
                .containsExactlyInAnyOrderElementsOf(site.keySet().stream()
                        .filter(path -> path.endsWith(".html") && !path.equals("404.html"))
                        .map(path -> "https://example.org/a&b/" + path)
                        .toList());
        assertThat(page(site, "404.html").selectFirst("a").attr("href"))
                .isEqualTo("https://example.org/a&b/index.html");
    }

    @Test
    void subscribersGetTheKeyAndQuotedCommands() throws IOException, GeneralSecurityException {
        byte[] encoded = KeyPairGenerator.getInstance("Ed25519")
                .generateKeyPair()
                .getPublic()
                .getEncoded();
        var key = FeedKey.parse("-----BEGIN PUBLIC KEY-----"
                + Base64.getEncoder().encodeToString(encoded) + "-----END PUBLIC KEY-----");
        Library library = Library.sample();
        var site = new ConcurrentSkipListMap<String, byte[]>();
        new Site(library.index(), library, library.branding(), URI.create("https://example.org/it's/"), key)
                .write(name -> false, site::put);
        Document page = page(site, "fr/subscribe.html");

        assertThat(page.select("#pull").text())
                .isEqualTo("appfeed pull 'https://example.org/it'\\''s/' --into apps --key appfeed.pub");
        assertThat(page.selectFirst("#pem").wholeText()).isEqualTo(key.toPem());
        assertThat(page.select("#key").text()).contains(key.fingerprint());
        assertThat(page.select("#key a").attr("href")).isEqualTo("../appfeed.pub");
        assertThat(page(library.site(null), "subscribe.html").select("#pull").text())
                .doesNotContain("--key");
    }

    static Document page(Map<String, byte[]> site, String path) {
        return Jsoup.parse(new String(site.get(path), UTF_8));
    }
}
