package dev.appfeed.internal.jinja.syntax;

/** A stretch of the source, in chars; {@code end} is exclusive. */
public record Span(int start, int end) {
    private static final int MAX_EXCERPT = 60;

    public Span to(Span last) {
        return new Span(start, last.end);
    }

    public String in(String source) {
        return source.substring(start, end);
    }

    /** The text, cut to a length and a single line that suit a message. */
    public String excerpt(String source) {
        int stop = start;
        while (stop < end && stop - start < MAX_EXCERPT && source.charAt(stop) != '\n') {
            stop = source.offsetByCodePoints(stop, 1);
        }
        return source.substring(start, stop) + (stop < end ? "..." : "");
    }
}
