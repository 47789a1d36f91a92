package dev.appfeed.internal.review.print;

import dev.appfeed.feed.internal.TerminalEscaper;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.verdict.Phrase;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Puts a library's text into Markdown. It is always code, where no forge looks for mentions, references or links, and it
 * never starts a line, where GitLab looks for quick actions.
 */
final class Markdown {
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private Markdown() {}

    static String code(String text) {
        String inert = TerminalEscaper.textWithTabs(Messages.cut(text, 300));
        String ticks = "`".repeat(longestRun(inert) + 1);
        String pad = inert.isBlank() || inert.contains("`") || inert.startsWith(" ") ? " " : "";
        return ticks + pad + inert + pad + ticks;
    }

    static String of(Phrase phrase) {
        return phrase.write(Markdown::code);
    }

    /** A table splits its rows before it looks for code, and a backslash could cancel the one that guards a bar. */
    static String cell(String markdown) {
        return markdown.replace("|", "<U+007C>");
    }

    /** The lines are inert, and none starts with a slash. */
    static String fence(String language, List<String> lines) {
        String body = String.join("\n", lines);
        String ticks = "`".repeat(Math.max(3, longestRun(body) + 1));
        return ticks + language + "\n" + body + "\n" + ticks + "\n\n";
    }

    private static int longestRun(String text) {
        return BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
    }
}
