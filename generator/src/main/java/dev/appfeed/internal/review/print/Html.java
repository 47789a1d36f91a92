package dev.appfeed.internal.review.print;

import dev.appfeed.feed.internal.TerminalEscaper;
import dev.appfeed.internal.verdict.Phrase;

/** Puts a library's text into HTML. */
final class Html {
    private Html() {}

    /** Also breaks up {@code ::}, as a page may be printed to a CI log, where that starts a command. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("::", "&#58;:");
    }

    static String of(Phrase phrase) {
        return phrase.write(quoted -> "<code>" + escape(TerminalEscaper.textWithTabs(quoted)) + "</code>");
    }
}
