package dev.appfeed.internal.syntax;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Mappings;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.NodeBudget;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.ArrayList;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads {@code NAME=value} lines. A value may be in single quotes, taken as it is, or in double quotes, with escapes;
 * both may span lines. Nothing is expanded, so {@code $HOME} stays those five characters.
 */
public final class DotEnvReader {
    private static final Pattern SKIPPED = Pattern.compile("(?:\\s++|#[^\\n]*+)*+");
    private static final Pattern NAME = Pattern.compile("(?:export\\h++)?([\\p{L}\\p{N}_.-]++)\\h*+=");
    private static final Pattern BASE64 = Pattern.compile("(?=.*[a-z])(?=.*[A-Z]{2}|.*\\d)[A-Za-z0-9]{10,}");
    private static final Pattern BLANKS = Pattern.compile("\\h*+");
    private static final Pattern LINE_END = Pattern.compile("\\h*+(?:#[^\\n]*+)?(?:\\n|\\z)");

    private final SourceText source;
    private final String text;
    private final Problems problems;
    private int position;

    private DotEnvReader(SourceText source, Problems problems) {
        this.source = source;
        this.text = source.text();
        this.problems = problems;
    }

    /** Stops at the first mistake: what follows it may be the inside of a secret. */
    public static Optional<Node> read(SourceText source, Problems problems) {
        return new DotEnvReader(source, problems).entries();
    }

    private Optional<Node> entries() {
        var entries = new ArrayList<Mapping.Entry>();
        var budget = NodeBudget.ofFile(source.path());
        while (skip(SKIPPED).isPresent() && position < text.length()) {
            if (!budget.spend(2)) {
                problems.add(budget.refusal());
                return Optional.empty();
            }
            Optional<Matcher> name = skip(NAME);
            if (name.isEmpty()) {
                return refuse(position, "this line is not NAME=value", "put a value that spans lines in quotes");
            }
            Scalar key =
                    scalar(name.get().group(1), name.get().start(1), name.get().end(1));
            skip(BLANKS);
            int start = position;
            Optional<Scalar> value =
                    text.startsWith("\"", start) || text.startsWith("'", start) ? quoted() : Optional.of(bare());
            if (value.isEmpty()) {
                return refuse(start, "this quote is never closed", "close it with the same straight quote");
            }
            if (skip(LINE_END).isEmpty()) {
                return refuse(
                        position,
                        "there is more after the closing quote",
                        "write \\\" for a quote inside double quotes");
            }
            if (value.get().span().text().matches("=?")
                    && BASE64.matcher(key.text()).matches()) {
                return refuse(
                        key.span().start(),
                        "this looks like the last line of a wrapped base64 value",
                        "put a value that spans lines in quotes");
            }
            entries.add(new Mapping.Entry(key, value.get()));
        }
        return Optional.of(new Mapping(Mappings.unique(entries, problems), source.span(0, 0)));
    }

    /** Up to the end of the line, or to a {@code #} that follows a blank. */
    private Scalar bare() {
        int start = position;
        while (position < text.length() && text.charAt(position) != '\n' && !startsComment(position)) {
            position++;
        }
        String value = text.substring(start, position).stripTrailing();
        return new Scalar(value, Scalar.Type.TEXT, Scalar.Style.PLAIN, source.span(start, start + value.length()));
    }

    private boolean startsComment(int offset) {
        return text.charAt(offset) == '#' && Character.isWhitespace(text.charAt(offset - 1));
    }

    private Optional<Scalar> quoted() {
        int start = position;
        char quote = text.charAt(position++);
        var value = new StringBuilder();
        while (position < text.length()) {
            char next = text.charAt(position++);
            if (next == quote) {
                return Optional.of(scalar(value.toString(), start, position));
            }
            int escape = quote == '"' && next == '\\' && position < text.length()
                    ? "nrt\\\"$`".indexOf(text.charAt(position))
                    : -1;
            value.append(escape < 0 ? next : "\n\r\t\\\"$`".charAt(escape));
            position += escape < 0 ? 0 : 1;
        }
        return Optional.empty();
    }

    private Optional<Matcher> skip(Pattern pattern) {
        Matcher found = pattern.matcher(text).region(position, text.length());
        if (!found.lookingAt()) {
            return Optional.empty();
        }
        position = found.end();
        return Optional.of(found);
    }

    private Scalar scalar(String value, int start, int end) {
        return new Scalar(value, Scalar.Type.TEXT, Scalar.Style.QUOTED, source.span(start, end));
    }

    private Optional<Node> refuse(int offset, String message, String hint) {
        problems.add(Rule.VALUE_SYNTAX, source.span(offset, offset), message, hint);
        return Optional.empty();
    }
}
