package dev.appfeed.internal.site;

/** Quotes for a POSIX shell. */
final class Shell {
    private Shell() {}

    static String word(String text) {
        return text.matches("[\\w@%+=:,./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
