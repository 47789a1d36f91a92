package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.Report;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What of a library reaches its site, and what must not. */
class SiteFilesTest {
    @TempDir
    Path library;

    @Test
    void noLinkOfTheSampleLibraryIsBroken() throws IOException {
        Fixtures.copy(Path.of("../manifests"), library.resolve("manifests"));
        Files.copy(Path.of("../appfeed.yml"), library.resolve("appfeed.yml"));
        Map<String, String> site = build();

        assertThat(site).containsKey("zh-CN/apps/pi-hole/index.html");
        site.keySet().stream().filter(path -> path.endsWith(".html")).forEach(path -> {
            Document page = Jsoup.parse(site.get(path));
            for (Element element : page.select("[href], [src]")) {
                URI link = URI.create(element.attr("href") + element.attr("src"));
                if (link.toString().startsWith("#")) {
                    assertThat(page.getElementById(link.getFragment()))
                            .as("%s in %s", link, path)
                            .isNotNull();
                } else if (!link.isAbsolute()) {
                    assertThat(site.keySet())
                            .as(path)
                            .contains(URI.create(path).resolve(link).getPath());
                }
            }
        });
    }

    @Test
    void onlyTheFilesThatAReadmeNamesArePublishedAndNoneAsAPage() throws IOException {
        Path app = Fixtures.app(library, "wiki");
        Fixtures.write(app.resolve("README.md"), """
                ![a](docs/my%20shot.png) [same](<./docs/my shot.png>) [b](demo.php.html?x#y) <a href="run.js">c</a>
                [d](.env) [e](prod.ENV) [f](.git/config) [g](alias.txt) [h](../../environments/a/wiki.yml) [i](big.zip)
                """);
        for (String name : new String[] {"docs/my shot.png", "demo.php.html", "run.js"}) {
            Fixtures.write(app.resolve(name), "public");
        }
        for (String name : new String[] {".env", "prod.ENV", ".git/config", "unnamed.png"}) {
            Fixtures.write(app.resolve(name), "hunter2");
        }
        Files.createSymbolicLink(app.resolve("alias.txt"), Path.of(".env"));
        Files.write(app.resolve("big.zip"), new byte[9 << 20]);
        Fixtures.write(library.resolve("environments/a/wiki.yml"), "# hunter2");
        Map<String, String> site = build();

        assertThat(site.keySet().stream()
                        .filter(path -> path.startsWith("apps/wiki/files/"))
                        .map(path -> path.replaceAll(".*/|-\\p{XDigit}{16}", "")))
                .containsExactly("demo-php-html.txt", "my-shot.png", "run-js.txt");
        assertThat(site.values()).noneMatch(content -> content.contains("hunter2"));
        assertThat(Fixtures.ids(Fixtures.validate(library)))
                .filteredOn("readme.link"::equals)
                .hasSize(6);
    }

    @Test
    void aReadmesImageIsNoPartOfTheRelease() throws IOException {
        Path app = Fixtures.app(library, "wiki");
        Fixtures.write(app.resolve("README.md"), "![](shot.png)");
        Fixtures.write(app.resolve("shot.png"), "one");
        String index = build().get("index.json");
        Fixtures.write(app.resolve("shot.png"), "two");

        assertThat(build()).containsEntry("index.json", index).containsValue("two");
    }

    @Test
    void noValueOfAnInstanceOrADotEnvReachesTheSite() throws IOException {
        Fixtures.app(
                library,
                "wiki",
                Fixtures.DESCRIPTION + "vars: {title: {default: Lobby}}",
                Fixtures.POD + "      args:\n        - {{ title }}\n");
        Fixtures.write(library.resolve("environments/a/wiki.yml"), "values: {title: hunter2}");
        Fixtures.write(library.resolve("manifests/shop/strongly.manifest.yaml"), """
                {version: "1.0.0", type: nodejs, name: Shop, description: A shop., env: [{name: HOST, value: a}]}
                """);
        Fixtures.write(library.resolve("manifests/shop/.env"), "HOST=hunter2\n");
        Map<String, String> site = build();

        assertThat(Jsoup.parse(site.get("apps/wiki/index.html"))
                        .select("#preview")
                        .text())
                .contains("- Lobby");
        assertThat(library.resolve("target/appfeed/rendered/preview/shop/manifests.yaml"))
                .content()
                .contains("hunter2");
        assertThat(site.values()).noneMatch(content -> content.contains("hunter2"));
    }

    @Test
    void theSettingsBrandTheSite() throws IOException {
        Fixtures.app(library, "wiki");
        Fixtures.write(library.resolve("brand/logo.svg"), "<svg viewBox='0 0 4 2'/>");
        Fixtures.write(library.resolve("brand/more.css"), "\uFEFFh1 { color: red }\r\n");
        Fixtures.write(library.resolve("appfeed.yml"), """
                site:
                  logo: brand/logo.svg
                  color: "#055"
                  css: brand/more.css
                  words: {de: {library: Katalog}}
                  categories: {Tools: {de: Werkzeuge}}
                """);
        Map<String, String> site = build();
        Document german = Jsoup.parse(site.get("de/index.html"));

        assertThat(site.get("logo.svg")).contains("viewBox=\"0 0 4 2\"");
        assertThat(site.get("site.css")).contains("light-dark(#005555,");
        assertThat(site).containsEntry("custom.css", "h1 { color: red }\n").doesNotContainKey("fr/index.html");
        assertThat(german.select("h1, .card .tag").eachText()).containsExactly("Katalog", "Werkzeuge");
        assertThat(german.select(".brand [src=../logo.svg], [href=../custom.css]"))
                .hasSize(2);
    }

    private Map<String, String> build() throws IOException {
        Report report = Fixtures.build(library);
        assertThat(report.succeeded()).as(Fixtures.text(report)).isTrue();
        return Fixtures.contents(library.resolve("target/appfeed/public"));
    }
}
