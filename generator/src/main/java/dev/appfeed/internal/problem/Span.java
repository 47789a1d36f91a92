package dev.appfeed.internal.problem;

import java.util.regex.Pattern;

/** A stretch of a file, in chars from {@code start} up to but not including {@code end}. */
public record Span(SourceText source, int start, int end) implements Place {
    private static final Pattern BEFORE_KEY = Pattern.compile("\\h*+(export\\h++)?");
    private static final Pattern BLANK = Pattern.compile("\\p{javaWhitespace}*+");

    @Override
    public String path() {
        return source.path();
    }

    public String text() {
        return source.text().substring(start, end);
    }

    public int line() {
        return source.line(start);
    }

    /** For a value that is known to be no secret: lets its line be quoted if it holds nothing but the key and this. */
    public Span disclosed(Span key) {
        String all = source.text();
        Span line = source.lineAround(key.start);
        boolean alone = key.start <= start
                && start <= line.end
                && BEFORE_KEY.matcher(all).region(line.start, key.start).matches()
                && (end >= line.end || BLANK.matcher(all).region(end, line.end).matches());
        return source.confidential() && alone
                ? source.withConfidentialityFlipped().span(start, end)
                : this;
    }

    /** The same place, with its line never quoted. */
    public Span concealed() {
        return source.confidential()
                ? this
                : source.withConfidentialityFlipped().span(start, end);
    }

    @Override
    public Place.Fixed fixed() {
        return new Place.Fixed(path(), source.position(start, end));
    }
}
