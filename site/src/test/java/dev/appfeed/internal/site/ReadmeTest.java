package dev.appfeed.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadmeTest {
    @Test
    void dropsOnlyATitleThatRepeatsThePages() {
        assertThat(body("# wiki\n## Use").children()).singleElement().matches(h2 -> h2.is("h2#readme-use"));
        assertThat(body("# About\n## Use\n<h1>Raw</h1>").children())
                .extracting(Element::tagName)
                .containsExactly("h2", "h3", "h2");
    }

    @Test
    void linksReachHeadingsByTheirGitHubNames() {
        Element body =
                body("## L’été, déjà!\n## Use\n## Use\n[a](#l%C3%A9t%C3%A9-déjà) [b](#use-1) [c](#gone) [d](#%)");

        assertThat(body.select("h2").eachAttr("id")).containsExactly("readme-lété-déjà", "readme-use", "readme-use-1");
        assertThat(body.select("p a").eachAttr("href")).containsExactly("#readme-lété-déjà", "#readme-use-1");
    }

    @Test
    void knownFilesAreReachedFromTheSitesRoot() {
        Element body = body("[![](known.png)](known.txt)");

        assertThat(body.select("a").attr("href")).isEqualTo(Readme.ROOT + "known.txt");
        assertThat(body.select("a").attr("aria-label")).isEqualTo("known.txt");
        assertThat(body.select("img").attr("src")).isEqualTo(Readme.ROOT + "known.png");
    }

    @Test
    void yamlIsColouredAndNoClassIsKept() {
        Element body = body("```yaml\nport: 80\n```\n<code class=bar>x</code>");

        assertThat(body.select("[class]").eachAttr("class")).containsExactly("k", "n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>text",
                "<style>body { display: none }</style>text",
                "[text](javascript:alert(1))",
                "<a href=' java&#9;script:alert(1)'>text</a>",
                "[text](data:text/html,x)",
                "[text](//example.org)",
                "[text](docs/setup.md)",
                "![text](shot.png)",
                "![text](known.txt)",
                "![text](http://example.org/shot.png)",
                "<img src=x onerror=alert(1) alt=text>",
                "<p id=content class=bar style='position:fixed' onclick=alert(1)>text",
                "<iframe src=https://example.org></iframe>text",
                "<form action=https://example.org><input type=password><button>text</button></form>",
                "<svg onload=alert(1)><a href=javascript:alert(1)>text</a></svg>",
                "<base href=https://example.org><meta http-equiv=refresh content=0>text",
                "</article></div></main><plaintext>text"
            })
    void keepsOnlyTheTextOf(String markdown) {
        assertThat(html(markdown).replaceAll("</?(p|span)>", "").strip()).isEqualTo("text");
    }

    @ParameterizedTest
    @MethodSource
    void limitsTheDepthOf(String markdown) {
        Element body = body(markdown + "end");

        assertThat(body.text()).endsWith("end");
        assertThat(body.select(".plain")).isEmpty();
    }

    static Stream<Named<String>> limitsTheDepthOf() {
        int depth = 10_000;
        return Stream.of(
                named("quotes", ">".repeat(depth)),
                named("lists", "- ".repeat(depth)),
                named("emphasis", "*a **a ".repeat(depth) + "b" + " a** a*".repeat(depth / 2) + " "),
                named("strikethrough", "~~a ".repeat(depth) + "b" + " a~~".repeat(depth) + " "),
                named("images", "![".repeat(depth) + "a" + "](b)".repeat(depth)),
                named("elements", "<div>".repeat(depth)));
    }

    @ParameterizedTest
    @MethodSource
    void showsAsPlainText(String markdown) {
        assertThat(body(markdown).children())
                .singleElement()
                .matches(pre -> pre.hasClass("plain") && pre.wholeText().equals(markdown));
    }

    static Stream<Named<String>> showsAsPlainText() {
        String url = "https://example.org/" + "a".repeat(2000);
        String paddedTable = "|a".repeat(100) + "\n" + "|-".repeat(100) + "\n" + "|b\n".repeat(100) + "\n";
        return Stream.of(
                named("a huge file", "<b>a</b> ".repeat(40_000)),
                named("repeated references", "[a]: " + url + "\n\n" + "[a] ".repeat(30_000)),
                named("a link left open", "<p><a href=" + url + ">" + "<p>a".repeat(20_000)),
                named("padded tables", paddedTable.repeat(150)));
    }

    private static String html(String markdown) {
        return Readme.of(
                        markdown,
                        "en",
                        "Wiki",
                        false,
                        address -> Optional.of(address).filter(name -> name.startsWith("known.")))
                .html();
    }

    private static Element body(String markdown) {
        return Jsoup.parseBodyFragment(html(markdown)).body();
    }
}
