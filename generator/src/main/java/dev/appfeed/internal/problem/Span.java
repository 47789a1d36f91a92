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

    Diagnostic.Position position() {
        return source.position(start, end);
    }
}
