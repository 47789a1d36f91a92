package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Warns of unquoted values that look like text and that Helm does not print as they are written. Helm reads a chart's
 * files again wherever it is installed, so only their author can put this right.
 */
public final class HelmScalars {
    private static final Pattern TEXT_KEY = Pattern.compile("(?i).*(tag|version|name|password|revision|commit|sha)");
    private static final Pattern MODE_KEY = Pattern.compile("(?i).*mode");
    private static final Pattern SWITCH_KEY = Pattern.compile("(?i)(enable|disable).*|.*(en|dis)abled?|deprecated");

    private static final Pattern WORD_FOR_BOOLEAN = Pattern.compile("[yYnN]|[yY]es|YES|[nN]o|NO|[oO]n|ON|[oO]ff|OFF");
    private static final Pattern LEADING_ZERO = Pattern.compile("0\\d++");
    private static final Pattern HASH = Pattern.compile("\\d{3,}+[eE]\\d{1,2}");
    private static final Pattern TRAILING_ZERO = Pattern.compile("\\d{1,20}\\.\\d{0,20}0");
    private static final Pattern LIKE_A_VERSION = Pattern.compile("[1-9]\\d*+\\.[1-9]0");

    /** Helm holds every number as a float, and from a million prints it with an exponent. */
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d{7,}+");

    private HelmScalars() {}

    public static void check(Node node, String key, Problems problems) {
        if (node instanceof Mapping map) {
            map.entries().forEach(entry -> check(entry.value(), entry.name(), problems));
        } else if (node instanceof Sequence list) {
            list.items().forEach(item -> check(item, key, problems));
        } else if (node instanceof Scalar scalar
                && (scalar.style() == Scalar.Style.PLAIN || scalar.style() == Scalar.Style.FLOW)) {
            misreading(scalar.text(), key)
                    .ifPresent(reading -> problems.add(
                            Rule.CHART_UNQUOTED_TEXT,
                            scalar.span(),
                            "Helm reads this as " + reading + ", so templates do not get it as it is written",
                            (scalar.span().source().confidential()
                                            ? "put it in quotes"
                                            : "write " + Messages.quoted(scalar.text()))
                                    + " if it is text, or else "
                                    + (WORD_FOR_BOOLEAN.matcher(scalar.text()).matches()
                                            ? "true or false"
                                            : "the number in its shortest form")));
        }
    }

    private static Optional<String> misreading(String text, String key) {
        if (WORD_FOR_BOOLEAN.matcher(text).matches()) {
            return Optional.of("a boolean")
                    .filter(unused -> !SWITCH_KEY.matcher(key).matches());
        }
        if (LEADING_ZERO.matcher(text).matches()) {
            return Optional.of("a number without its leading zero, in octal if it can be")
                    .filter(unused -> !MODE_KEY.matcher(key).matches());
        }
        if (TRAILING_ZERO.matcher(text).matches()) {
            return Optional.of("the number " + text.replaceFirst("\\.?0+$", ""))
                    .filter(unused -> TEXT_KEY.matcher(key).matches()
                            || LIKE_A_VERSION.matcher(text).matches());
        }
        boolean exponent = HASH.matcher(text).matches()
                || (LONG_NUMBER.matcher(text).matches() && TEXT_KEY.matcher(key).matches());
        return exponent ? Optional.of("a number with an exponent") : Optional.empty();
    }
}
