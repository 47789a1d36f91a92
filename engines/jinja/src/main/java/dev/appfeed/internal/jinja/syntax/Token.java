package dev.appfeed.internal.jinja.syntax;

/**
 * A word of the source.
 *
 * @param text as written, but empty for literal text
 */
record Token(Type type, String text, Span span) {
    enum Type {
        LITERAL_TEXT,
        /** An operator, a bracket, or the start or end of a tag without its whitespace control. */
        SYMBOL,
        NAME,
        STRING,
        INTEGER,
        FLOAT,
        END
    }

    /** Whether this is that symbol or name. */
    boolean is(String word) {
        return text.equals(word);
    }
}
