package dev.appfeed.internal.syntax;

import com.fasterxml.jackson.core.JsonLocation;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the usual causes for which a JSON or TOML parser stops. Its own message may quote a secret; these never do. */
final class SyntaxSlips {
    private record Slip(Pattern pattern, String cause, String hint) {
        Slip(String regex, String cause, String hint) {
            this(Pattern.compile(regex), cause, hint);
        }
    }

    /** Strings, and TOML's comments, may hold anything. */
    private static final Pattern FREE_TEXT = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'|(?<=#).++");

    private static final List<Slip> SLIPS = List.of(
            new Slip("^ *+```", "a Markdown code fence", "delete it"),
            new Slip("[“”„«‘’]", "curly quotes", "retype them as straight quotes"),
            new Slip("[\\p{Zs}\\u200B&&[^ ]]", "a no-break or other special space", "retype it"),
            new Slip("(?:^|[\\s,{])/[/*]", "a comment", "delete it"),
            new Slip(
                    "[:=] *+-?\\d++,\\d",
                    "a comma in a number",
                    "write decimals with a point, and no separator between thousands"),
            new Slip(": *+-?(?:NaN|Infinity)\\b", "NaN or Infinity", "write a finite number"));

    private SyntaxSlips() {}

    /** {@code otherwise} is the hint for a line that has none of them. */
    static Problem explain(SourceText source, @Nullable JsonLocation stop, String syntax, String otherwise) {
        int at = stop == null
                ? 0
                : (int) Math.min(
                        Math.max(0, stop.getCharOffset()), source.text().length());
        String bare = FREE_TEXT.matcher(source.lineAround(at).text()).replaceAll("x");
        String message = "this is not valid " + syntax;
        return SLIPS.stream()
                .filter(slip -> slip.pattern().matcher(bare).find())
                .findFirst()
                .map(slip -> new Problem(
                        Rule.VALUE_SYNTAX,
                        source.span(at, at),
                        message + ": the line has " + slip.cause(),
                        slip.hint()))
                .orElse(new Problem(Rule.VALUE_SYNTAX, source.span(at, at), message, otherwise));
    }
}
