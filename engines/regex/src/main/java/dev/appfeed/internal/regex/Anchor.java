package dev.appfeed.internal.regex;

/** A condition on a position in the text. */
enum Anchor {
    TEXT_START,
    TEXT_END,
    /** The start of the text as {@code ^} asks for it. */
    FIRST_LINE_START,
    /** The end of the text, or just before a line feed that ends it. */
    LAST_LINE_END,
    LINE_START,
    LINE_END,
    WORD_BOUNDARY,
    NO_WORD_BOUNDARY,
    ASCII_WORD_BOUNDARY,
    NO_ASCII_WORD_BOUNDARY;

    boolean holds(int[] text, int position) {
        int end = text.length;
        return switch (this) {
            case TEXT_START, FIRST_LINE_START -> position == 0;
            case TEXT_END -> position == end;
            case LAST_LINE_END -> position == end || (position == end - 1 && text[position] == '\n');
            case LINE_START -> position == 0 || text[position - 1] == '\n';
            case LINE_END -> position == end || text[position] == '\n';
            case WORD_BOUNDARY -> isBoundary(text, position, false);
            case ASCII_WORD_BOUNDARY -> isBoundary(text, position, true);
            // In Python 3.11 neither \b nor \B matches the empty text.
            case NO_WORD_BOUNDARY -> end > 0 && !isBoundary(text, position, false);
            case NO_ASCII_WORD_BOUNDARY -> end > 0 && !isBoundary(text, position, true);
        };
    }

    private static boolean isBoundary(int[] text, int position, boolean ascii) {
        boolean wordBefore = position > 0 && Category.WORD.contains(text[position - 1], ascii);
        boolean wordAfter = position < text.length && Category.WORD.contains(text[position], ascii);
        return wordBefore != wordAfter;
    }
}
