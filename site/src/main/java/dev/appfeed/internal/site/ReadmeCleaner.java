package dev.appfeed.internal.site;

import java.util.Optional;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Reduces a README's HTML to prose, links that lead somewhere, and images that the page's policy lets in. */
final class ReadmeCleaner {
    private static final int MAX_ATTRIBUTE_CHARS = 2048;

    private static final Safelist SAFELIST = new Safelist() {
        // The parser copies an unclosed link into every later paragraph, so a long address would be read many times.
        @Override
        public boolean isSafeAttribute(String tagName, Element element, Attribute attribute) {
            return attribute.getValue().length() <= MAX_ATTRIBUTE_CHARS
                    && super.isSafeAttribute(tagName, element, attribute);
        }
    }.addTags("h1", "h2", "h3", "h4", "h5", "h6", "p", "div", "blockquote", "pre", "hr", "br", "details", "summary")
            .addTags("ul", "ol", "li", "dl", "dt", "dd", "table", "caption", "thead", "tbody", "tr", "th", "td")
            .addTags("b", "strong", "i", "em", "s", "del", "ins", "sub", "sup", "code", "kbd", "samp")
            .addAttributes("a", "href", "title")
            .addAttributes("img", "src", "alt", "title", "width", "height")
            .addAttributes("input", "type", "checked")
            .addAttributes("code", "class")
            .addAttributes("ol", "start")
            .addAttributes("details", "open")
            .addAttributes("p", "align")
            .addAttributes("div", "align")
            .addAttributes("th", "align", "colspan", "rowspan")
            .addAttributes("td", "align", "colspan", "rowspan");

    private ReadmeCleaner() {}

    /** Returns the element that holds the result. */
    static Element clean(String html, Function<String, Optional<String>> files) {
        Document document = new Cleaner(SAFELIST).clean(Jsoup.parseBodyFragment(html));
        document.outputSettings().prettyPrint(false);
        Element body = document.body();
        body.getElementsByTag("a").forEach(link -> cleanLink(link, files));
        body.getElementsByTag("img").forEach(image -> cleanImage(image, files));
        body.getElementsByTag("input").forEach(ReadmeCleaner::cleanInput);
        body.getElementsByTag("code").forEach(ReadmeCleaner::cleanCode);
        // These scroll sideways, which a keyboard can do only to what has the focus.
        body.select("pre, table").attr("tabindex", "0");
        return body;
    }

    private static void cleanLink(Element link, Function<String, Optional<String>> files) {
        String href = link.attr("href");
        if (Urls.isWeb(href) || Urls.isMail(href)) {
            link.attr("rel", "nofollow");
        } else if (!href.startsWith("#")) {
            files.apply(href).ifPresentOrElse(path -> link.attr("href", Readme.ROOT + path), () -> makePlain(link));
        }
        // A badge without a description would leave its link with no name.
        if (link.nameIs("a") && !link.hasText() && link.selectFirst("img[alt~=\\S]") == null) {
            link.attr("aria-label", href);
        }
    }

    private static void cleanImage(Element image, Function<String, Optional<String>> files) {
        String source = image.attr("src");
        String description = image.attr("alt");
        Optional<String> shown = Urls.isSecureWeb(source)
                ? Optional.of(source)
                : files.apply(source).filter(SafeFiles::isImage).map(path -> Readme.ROOT + path);
        shown.ifPresentOrElse(
                address -> image.attr("src", address).attr("alt", description).attr("loading", "lazy"),
                () -> makePlain(image).appendChild(new TextNode(description)));
    }

    private static void cleanCode(Element code) {
        boolean yaml = code.hasClass("language-yaml") || code.hasClass("language-yml");
        code.clearAttributes();
        if (yaml && code.childrenSize() == 0) {
            code.html(Highlighter.yaml(code.wholeText()));
        }
    }

    /** A task list's boxes become characters, so that a README holds no form control. */
    private static void cleanInput(Element input) {
        boolean isBox = input.attr("type").equals("checkbox");
        String box = input.hasAttr("checked") ? "☑" : "☐";
        makePlain(input).text(isBox ? box : "");
    }

    /** Makes an element plain in place, since removing each of many siblings takes quadratic time. */
    static Element makePlain(Element element) {
        return element.clearAttributes().tagName("span");
    }
}
