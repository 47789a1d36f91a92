package dev.appfeed.internal.site;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;

/** A README as HTML that is safe to put in a page. One that is too costly to format is shown as plain text. */
record Readme(String html, String locale, boolean hasRemoteImages) {
    /** A placeholder for the relative path to the site's root. It is a Unicode noncharacter, so no text has it. */
    static final String ROOT = "\uFDD0";

    /** Some runs of brackets take the parser quadratic time. */
    private static final int MAX_MARKDOWN_CHARS = 128 * 1024;

    /** A short text can expand without bound, as when thousands of references name one long address. */
    private static final int MAX_HTML_CHARS = 8 * MAX_MARKDOWN_CHARS;

    private static final int MAX_TABLE_CELLS = 50_000;

    /** The Markdown renderer recurses. Deeper markup stays text. */
    private static final int MAX_NESTING = 32;

    private static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.create(),
            StrikethroughExtension.create(),
            AutolinkExtension.create(),
            TaskListItemsExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .maxOpenBlockParsers(MAX_NESTING)
            .maxInlineNesting(MAX_NESTING)
            .build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(EXTENSIONS).build();

    private static final HtmlRenderer LINE_RENDERER =
            HtmlRenderer.builder().extensions(EXTENSIONS).softbreak("<br>\n").build();

    /**
     * Formats and cleans a README.
     *
     * @param pageTitle a first heading that only repeats this is left out
     * @param keepLines whether each line end is a line break
     * @param files from a relative address to the published file's path, relative to the site's root
     */
    static Readme of(
            String text, String locale, String pageTitle, boolean keepLines, Function<String, Optional<String>> files) {
        String markdown = text.replace(ROOT, "\uFFFD");
        if (markdown.length() > MAX_MARKDOWN_CHARS || maxTableCells(markdown) > MAX_TABLE_CELLS) {
            return plain(markdown, locale);
        }
        try {
            var untrusted = new BoundedText(MAX_HTML_CHARS);
            (keepLines ? LINE_RENDERER : RENDERER).render(PARSER.parse(markdown), untrusted);
            Element body = ReadmeCleaner.clean(untrusted.toString(), files);
            ReadmeOutline.fit(body, pageTitle);
            return new Readme(
                    body.html(new BoundedText(MAX_HTML_CHARS)).toString().strip(),
                    locale,
                    body.selectFirst("img[src^=https:]") != null);
        } catch (BoundedText.TooLongException e) {
            return plain(markdown, locale);
        }
    }

    String htmlFor(PageContext context) {
        return html.replace(ROOT, context.linkToFile(""));
    }

    /** The parser pads each row to its table's width, and its own limit counts only one table at a time. */
    private static long maxTableCells(String markdown) {
        long cells = 0;
        long widest = 0;
        for (String line : markdown.lines().toList()) {
            long pipes = line.chars().filter(c -> c == '|').count();
            widest = line.isEmpty() ? 0 : Math.max(widest, pipes);
            cells += widest;
        }
        return cells;
    }

    private static Readme plain(String markdown, String locale) {
        return new Readme("<pre class=\"plain\">" + Entities.escape(markdown) + "</pre>", locale, false);
    }
}
