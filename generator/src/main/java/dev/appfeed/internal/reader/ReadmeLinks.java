package dev.appfeed.internal.reader;

import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Finds the relative addresses of a README's links and images, in Markdown and in HTML. */
final class ReadmeLinks {
    /** The site shows a longer README as plain text. */
    private static final int MAX_CHARS = 128 * 1024;

    private static final int MAX_ADDRESS_CHARS = 2048;
    private static final int MAX_NESTING = 32;

    private static final String NOT_RELATIVE = "[a-z][a-z0-9+.-]*+:|//|#";
    private static final Pattern RELATIVE = Pattern.compile("(?is)(?!" + NOT_RELATIVE + ").+");

    /** Most READMEs have no such address, and then need no parser. */
    private static final Pattern CANDIDATE =
            Pattern.compile("(?i)(?:][(:]|(?:src|href)\\s*+=)\\s*+[<\"']?+(?!" + NOT_RELATIVE + ")");

    /** One use of an address, which is decoded as far as Markdown and HTML go. */
    record Use(String address, boolean image, Span at) {}

    private ReadmeLinks() {}

    static List<Use> find(SourceText readme) {
        String text = readme.text();
        return text.length() <= MAX_CHARS && CANDIDATE.matcher(text).find() ? Finder.parse(readme) : List.of();
    }

    private static final class Finder extends AbstractVisitor {
        private static final Parser PARSER = Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                .maxOpenBlockParsers(MAX_NESTING)
                .maxInlineNesting(MAX_NESTING)
                .build();

        private final SourceText readme;
        private final List<Use> uses = new ArrayList<>();

        private Finder(SourceText readme) {
            this.readme = readme;
        }

        static List<Use> parse(SourceText readme) {
            var finder = new Finder(readme);
            PARSER.parse(readme.text()).accept(finder);
            return finder.uses;
        }

        @Override
        public void visit(Link link) {
            add(link.getDestination(), false, link);
            visitChildren(link);
        }

        @Override
        public void visit(Image image) {
            add(image.getDestination(), true, image);
        }

        @Override
        public void visit(HtmlBlock block) {
            html(block.getLiteral(), block);
        }

        @Override
        public void visit(HtmlInline inline) {
            html(inline.getLiteral(), inline);
        }

        private void html(String html, Node node) {
            for (Element element : Jsoup.parseBodyFragment(html).select("a[href], img[src]")) {
                boolean image = element.nameIs("img");
                add(element.attr(image ? "src" : "href"), image, node);
            }
        }

        /** A link by reference does not hold its address, so all of it is blamed. */
        private void add(String address, boolean image, Node node) {
            List<SourceSpan> spans = node.getSourceSpans();
            if (address.length() > MAX_ADDRESS_CHARS
                    || !RELATIVE.matcher(address).matches()
                    || spans.isEmpty()) {
                return;
            }
            SourceSpan last = spans.get(spans.size() - 1);
            int start = spans.get(0).getInputIndex();
            int end = last.getInputIndex() + last.getLength();
            int found = readme.text().substring(start, end).lastIndexOf(address);
            uses.add(new Use(
                    address,
                    image,
                    found < 0
                            ? readme.span(start, end)
                            : readme.span(start + found, start + found + address.length())));
        }
    }
}
