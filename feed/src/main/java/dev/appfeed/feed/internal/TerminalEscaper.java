package dev.appfeed.feed.internal;

import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Keeps text from a library or a server from steering a terminal, hiding other text, or commanding a CI runner. */
public final class TerminalEscaper {
    /** Runners obey {@code ##[} and {@code ##vso[} anywhere in a line of the log. */
    private static final Pattern COMMAND = Pattern.compile("(##[a-zA-Z]*+)\\[");

    private TerminalEscaper() {}

    /** One line, in which each character that cannot be seen is spelled out. */
    public static String text(String text) {
        return spelledOut(text, TerminalEscaper::isVisible);
    }

    /** The same for a line of a file, whose tabs are layout. */
    public static String textWithTabs(String text) {
        return spelledOut(text, point -> point == '\t' || isVisible(point));
    }

    /** JSON in ASCII with the same meaning: what is escaped here can only stand inside a string. */
    public static String json(String ascii) {
        return COMMAND.matcher(ascii).replaceAll("$1\\\\u005b").replace("\177", "\\u007F");
    }

    public static boolean isVisible(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }

    private static String spelledOut(String text, IntPredicate kept) {
        var result = new StringBuilder();
        text.codePoints().forEach(point -> {
            if (kept.test(point)) {
                result.appendCodePoint(point);
            } else {
                result.append(String.format(Locale.ROOT, "<U+%04X>", point));
            }
        });
        return COMMAND.matcher(result).replaceAll("$1 [");
    }
}
