package dev.appfeed.internal.forge;

/** Cuts text to a limit. */
final class Excerpt {
    private static final String MORE = "...";

    private Excerpt() {}

    /** At most this many chars, with no character cut in half. */
    static String of(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int end = limit - MORE.length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + MORE;
    }
}
