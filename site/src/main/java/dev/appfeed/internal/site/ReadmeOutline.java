package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Fits a README's headings under the page's own {@code h1}, and gives them anchors that its links can name. */
final class ReadmeOutline {
    /** Keeps a README from taking an id that the page uses. */
    private static final String ID_PREFIX = "readme-";

    private static final String HEADINGS = "h1, h2, h3, h4, h5, h6";
    private static final int MAX_SLUG_CHARS = 200;
    private static final Pattern NOT_IN_SLUG = Pattern.compile("[^\\p{L}\\p{M}\\p{N} _-]");

    private ReadmeOutline() {}

    static void fit(Element body, String pageTitle) {
        Element first = body.firstElementChild();
        if (first != null && first.nameIs("h1") && first.text().equalsIgnoreCase(pageTitle)) {
            first.remove();
        }
        List<Element> headings = body.select(HEADINGS);
        startAtSecondLevel(headings);
        Set<String> ids = addIds(headings);
        body.select("a[href^=#]").forEach(link -> retarget(link, ids));
        headings.forEach(ReadmeOutline::addAnchor);
    }

    private static void startAtSecondLevel(List<Element> headings) {
        int top = headings.stream().mapToInt(ReadmeOutline::level).min().orElse(2);
        headings.forEach(heading -> heading.tagName("h" + Math.min(6, level(heading) - top + 2)));
    }

    private static int level(Element heading) {
        return heading.normalName().charAt(1) - '0';
    }

    /** Names and numbers the anchors as GitHub does, since that is where authors try their links. */
    private static Set<String> addIds(List<Element> headings) {
        var ids = new HashSet<String>();
        var repeats = new HashMap<String, Integer>();
        for (Element heading : headings) {
            String base = ID_PREFIX + slug(heading.text());
            String id = base;
            while (!ids.add(id)) {
                id = base + "-" + repeats.merge(base, 1, Integer::sum);
            }
            heading.id(id);
        }
        return ids;
    }

    /**
     * Adds a heading's link, for the pointer only: a screen reader finds headings by itself, and would read each one
     * twice.
     */
    private static void addAnchor(Element heading) {
        heading.appendElement("a")
                .addClass("anchor")
                .attr("href", "#" + heading.id())
                .attr("aria-hidden", "true")
                .attr("tabindex", "-1");
    }

    private static String slug(String text) {
        String start = text.substring(0, Math.min(text.length(), MAX_SLUG_CHARS));
        return NOT_IN_SLUG
                .matcher(start.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace(' ', '-');
    }

    private static void retarget(Element link, Set<String> ids) {
        String id = ID_PREFIX + decode(link.attr("href").substring(1)).toLowerCase(Locale.ROOT);
        if (ids.contains(id)) {
            link.attr("href", "#" + id);
        } else {
            ReadmeCleaner.makePlain(link);
        }
    }

    private static String decode(String fragment) {
        try {
            return URLDecoder.decode(fragment, UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return fragment;
        }
    }
}
