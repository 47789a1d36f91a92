package dev.appfeed.internal.jinja.syntax;

import java.util.ArrayDeque;
import java.util.Deque;

/** The tags whose end has not been reached, and the errors of ending them wrongly. */
final class OpenTags {
    /** Python compiles no deeper nest of loops. */
    private static final int MAX_LOOPS = 20;

    private record Open(String name, Span span) {}

    private final Deque<Open> stack = new ArrayDeque<>();

    void push(String name, Span span) {
        stack.push(new Open(name, span));
        if (count("for") > MAX_LOOPS) {
            throw ParseError.limit(span, "loops are nested deeper", MAX_LOOPS);
        }
    }

    void pop() {
        stack.pop();
    }

    int count(String name) {
        int count = 0;
        for (Open open : stack) {
            count += open.name().equals(name) ? 1 : 0;
        }
        return count;
    }

    void requireNone() {
        Open open = stack.peek();
        if (open != null) {
            throw new ParseError(open.span(), "`" + open.name() + "` is never closed", "add " + closer(open));
        }
    }

    ParseError misplaced(Token name) {
        Open open = stack.peek();
        return open == null
                ? new ParseError(name.span(), "`" + name.text() + "` belongs to no open tag", "remove it")
                : new ParseError(
                        name.span(),
                        "unexpected `" + name.text() + "` inside `" + open.name() + "`",
                        "close that first with " + closer(open));
    }

    private static String closer(Open open) {
        return "`{% end" + open.name() + " %}`";
    }
}
