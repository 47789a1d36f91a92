package dev.appfeed.internal.problem;

import dev.appfeed.api.Diagnostic;

/** A stretch of a file, in chars from {@code start} up to but not including {@code end}. */
public record Span(SourceText source, int start, int end) implements Place {
    @Override
    public String path() {
        return source.path();
    }

    public String text() {
        return source.text().substring(start, end);
    }

    public int line() {
        return position().line();
    }

    /** For a value that is known to be no secret: lets its line be quoted if it holds nothing but the key and this. */
    public Span disclosed(Span key) {
        String all = source.text();
        int lineStart = all.lastIndexOf('\n', key.start - 1) + 1;
        int lineEnd = all.indexOf('\n', key.start) < 0 ? all.length() : all.indexOf('\n', key.start);
        boolean alone = key.start <= start
                && start <= lineEnd
                && all.substring(lineStart, key.start).matches("\\h*(export\\h+)?")
                && (end >= lineEnd || all.substring(end, lineEnd).isBlank());
        return source.confidential() && alone ? source.opposite().span(start, end) : this;
    }

    /** The same place, with its line never quoted. */
    public Span concealed() {
        return source.confidential() ? this : source.opposite().span(start, end);
    }

    Diagnostic.Position position() {
        return source.position(start, end);
    }
}
