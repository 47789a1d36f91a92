package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Go template whose output can be traced back to its source. Each run of literal text gets a mark, which passes
 * through Helm and is then taken out. It stands before the run's first visible character, so trimming works as before.
 */
final class TracedTemplate {
    /** Unicode reserves these two for a program's own use. */
    private static final String OPEN = "\uFDD0";

    private static final String CLOSE = "\uFDD1";
    private static final Pattern MARK = Pattern.compile(OPEN + "(\\d{1,8})" + CLOSE);
    private static final Pattern ACTION = Pattern.compile(
            "(?s)\\{\\{-?\\s*+(\\w*+)(?:\"(?:[^\"\\\\]|\\\\.)*+\"?|`[^`]*+`?|'\\\\?.'|/\\*.*?(?:\\*/|\\z)|(?!}}).)*+(?:}})?");
    private static final Set<String> BLOCKS = Set.of("if", "range", "with", "define", "block");

    /** Rendered text without the marks, and where each part of it came from. */
    record Output(String text, YamlReader.Origin origin) {}

    private final SourceText source;
    private final List<Span> runs = new ArrayList<>();
    private final StringBuilder marked = new StringBuilder();

    TracedTemplate(SourceText source) {
        this.source = source;
        Matcher action = ACTION.matcher(source.text());
        int from = 0;
        // A named template's text is left unmarked, as it may be passed to a function.
        int depthInDefinition = 0;
        while (action.find()) {
            appendLiteral(from, action.start(), depthInDefinition == 0);
            marked.append(action.group());
            from = action.end();
            String keyword = action.group(1);
            if (keyword.equals("define") || (depthInDefinition > 0 && BLOCKS.contains(keyword))) {
                depthInDefinition++;
            } else if (keyword.equals("end") && depthInDefinition > 0) {
                depthInDefinition--;
            }
        }
        appendLiteral(from, source.text().length(), depthInDefinition == 0);
    }

    SourceText source() {
        return source;
    }

    /** What to render. It has the source's lines. */
    String marked() {
        return marked.toString();
    }

    Output trace(String rendered) {
        var text = new StringBuilder();
        var runAt = new TreeMap<Integer, Span>();
        Matcher mark = MARK.matcher(rendered);
        while (mark.find()) {
            mark.appendReplacement(text, "");
            int run = Integer.parseInt(mark.group(1));
            if (run < runs.size()) {
                runAt.put(text.length(), runs.get(run));
            }
        }
        return new Output(mark.appendTail(text).toString(), (start, end) -> {
            Map.Entry<Integer, Span> run = runAt.floorEntry(start);
            if (run == null) {
                return source.span(0, 0);
            }
            // What lies beyond the run came from the action that ends it.
            int from = Math.min(
                    run.getValue().start() + start - run.getKey(),
                    run.getValue().end());
            return source.span(from, from + end - start);
        });
    }

    private void appendLiteral(int start, int end, boolean traced) {
        String text = source.text();
        int visible = start;
        while (visible < end && Character.isWhitespace(text.charAt(visible))) {
            visible++;
        }
        marked.append(text, start, visible);
        if (traced && visible < end) {
            marked.append(OPEN).append(runs.size()).append(CLOSE);
            runs.add(source.span(visible, end));
        }
        marked.append(text, visible, end);
    }
}
