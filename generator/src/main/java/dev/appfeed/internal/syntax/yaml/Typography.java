package dev.appfeed.internal.syntax.yaml;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Warns of what word processors, web pages and national habits put into valid YAML, where it means something other than
 * it seems to. Only unquoted text is looked at, so quoting a value says that it is meant. No message repeats a value.
 */
public final class Typography {
    /** Quotes around the whole text, or an opening one whose partner a comma or a comment has cut off. */
    private static final Pattern CURLY_QUOTES = Pattern.compile("[“”„«][^“”„«»\"]*+[“”»\"]?|[‘‚][^‘]*[’‘']");

    private static final String SPACE = "[\\p{Zs}\\u200B\\u2060\\uFEFF&&[^ ]]";
    private static final Pattern ANY_SPACE = Pattern.compile(SPACE);

    /** At either end, or where YAML needs a space: before a comment, after a dash, after a key. */
    private static final Pattern SPACE_AS_SYNTAX =
            Pattern.compile("^(?:-|[\\w.-]++:)?(S)|(S)(?:#|\\z)".replace("S", SPACE));

    /** Typographers put one after a number and before some punctuation. */
    private static final Pattern SPACE_BETWEEN_WORDS = Pattern.compile("(?<!\\d)(" + SPACE + ")(?![:;!?])");

    private static final Pattern ASCII_BUT_FOR_SPACES = Pattern.compile("[\\p{ASCII}" + SPACE + "]*+");

    private Typography() {}

    public static void check(Node node, Problems problems) {
        if (node instanceof Mapping map) {
            Node previous = map;
            for (Mapping.Entry entry : map.entries()) {
                check(entry.key(), problems);
                check(entry.value(), problems);
                checkComma(previous, entry, problems);
                previous = entry.value();
            }
        } else if (node instanceof Sequence list) {
            list.items().forEach(item -> check(item, problems));
        } else if (node instanceof Scalar scalar
                && (scalar.style() == Scalar.Style.PLAIN || scalar.style() == Scalar.Style.FLOW)
                && !isAscii(scalar.text())) {
            checkQuotes(scalar, problems);
            checkSpaces(scalar, problems);
        }
    }

    private static void checkQuotes(Scalar scalar, Problems problems) {
        // What a template only passes on is reported where it was written.
        if (CURLY_QUOTES.matcher(scalar.text()).matches()
                && scalar.span().text().startsWith(scalar.text().substring(0, 1))) {
            problems.add(
                    Rule.TEXT_CURLY_QUOTES,
                    scalar.span(),
                    "curly quotes do not quote anything: they become part of the text",
                    "retype them as straight quotes; if they are meant, put straight ones around it all");
        }
    }

    private static void checkSpaces(Scalar scalar, Problems problems) {
        String text = scalar.text();
        if (!ANY_SPACE.matcher(scalar.span().text()).find()) {
            return;
        }
        // Whoever writes accents may well have chosen their spaces too.
        find(SPACE_AS_SYNTAX, text)
                .or(() -> find(SPACE_BETWEEN_WORDS, text)
                        .filter(offset -> ASCII_BUT_FOR_SPACES.matcher(text).matches()))
                .ifPresent(offset -> problems.add(
                        Rule.TEXT_SPECIAL_SPACE,
                        scalar.spanAt(offset),
                        String.format(
                                Locale.ROOT,
                                "this is a no-break or other special space (U+%04X), so it becomes part of the text",
                                (int) text.charAt(offset)),
                        "delete it or retype it as a space; if it is meant, put the text in quotes"));
    }

    /** To YAML, {@code {size: 1,5}} has the keys "size" and "5". */
    private static void checkComma(Node previous, Mapping.Entry entry, Problems problems) {
        if (previous instanceof Scalar whole
                && whole.style() == Scalar.Style.FLOW
                && whole.type() == Scalar.Type.INTEGER
                && entry.value().isNull()
                && entry.key().span().start() == whole.span().end() + 1
                && entry.name().matches("\\d.*")) {
            problems.add(
                    Rule.TEXT_DECIMAL_COMMA,
                    whole.span(),
                    "between braces a comma ends the value, so the digits after it are not part of this number",
                    "write decimals with a point, and no separator between thousands");
        }
    }

    /** Where the special space of the first match is. */
    private static Optional<Integer> find(Pattern pattern, String text) {
        Matcher found = pattern.matcher(text);
        return found.find() ? Optional.of(found.start(found.group(1) == null ? 2 : 1)) : Optional.empty();
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }
}
