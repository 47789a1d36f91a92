package dev.appfeed.internal.verdict;

import dev.appfeed.internal.problem.Messages;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Our words, with a library's in the places of {@code {}}. Each output keeps the latter inert in its own way.
 */
public record Phrase(String template, List<String> quoted) {
    private static final int LONGEST_QUOTE = 200;

    public static Phrase of(String template, String... quoted) {
        return new Phrase(
                template,
                Stream.of(quoted).map(text -> Messages.cut(text, LONGEST_QUOTE)).toList());
    }

    public Phrase then(Phrase more) {
        return new Phrase(
                template + more.template,
                Stream.concat(quoted.stream(), more.quoted.stream()).toList());
    }

    public String write(UnaryOperator<String> quote) {
        String[] ours = template.split("\\{}", -1);
        var text = new StringBuilder(ours[0]);
        for (int i = 0; i < quoted.size(); i++) {
            text.append(quote.apply(quoted.get(i))).append(ours[i + 1]);
        }
        return text.toString();
    }

    /** With the library's words in quotes. */
    public String quotedText() {
        return write(text -> text.contains("\"") ? text : '"' + text + '"');
    }
}
