package dev.appfeed.internal.cluster;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.regex.Pattern;

/** The forms of text that Kubernetes demands. Each has a limit, which is also what keeps its pattern cheap. */
enum Format {
    DNS_LABEL(
            63,
            "[a-z0-9]([-a-z0-9]*[a-z0-9])?",
            "lower-case letters, digits and `-`, with a letter or digit at each end"),
    OLD_SERVICE_NAME(
            63, "[a-z]([-a-z0-9]*[a-z0-9])?", "lower-case letters, digits and `-`, from a letter to a letter or digit"),
    SUBDOMAIN(253, Format.DOTTED, Format.DOTTED_WORDS),
    CRON_JOB_NAME(52, Format.DOTTED, Format.DOTTED_WORDS),
    /** It becomes the value of a label. */
    JOB_NAME(63, Format.DOTTED, Format.DOTTED_WORDS),
    PATH_SEGMENT(1024, "(?!\\.\\.?$)[^/%]+", "any characters but `/` and `%`"),
    LABEL_VALUE(63, "(" + Format.WORD + ")?", "letters, digits, `-`, `_` and `.`, with a letter or digit at each end"),
    QUALIFIED_NAME(
            253 + 1 + 63,
            "((?=[^/]{1,253}/)" + Format.DOTTED + "/)?(?=.{1,63}$)" + Format.WORD,
            "a lower-case domain and `/` if you like, then up to 63 letters, digits, `-`, `_` and `.`, with a letter or digit at each end"),
    DATA_KEY(253, "(?!\\.$|\\.\\.)[-._a-zA-Z0-9]+", "letters, digits, `-`, `_` and `.`"),
    PORT_NAME(
            15,
            "(?=.*[a-z])[a-z0-9]+(-[a-z0-9]+)*",
            "lower-case letters and digits, at least one a letter, with single `-` between them"),
    ENV_NAME(Integer.MAX_VALUE, "[ -<>-~]+", "printable ASCII characters but `=`"),
    IMAGE(
            512,
            "((localhost|[a-zA-Z0-9-]++(\\.[a-zA-Z0-9-]++)++|[a-zA-Z0-9-]++(?=:)|\\[[0-9a-fA-F:]++])(:\\d++)?/)?"
                    + "[a-z0-9]++(([./]|__?+|-++)[a-z0-9]++)*+(:\\w[\\w.-]{0,127})?"
                    + "(@(sha256:[0-9a-f]{64}|sha384:[0-9a-f]{96}|sha512:[0-9a-f]{128}))?",
            "the form `registry/repository:tag`, with the repository in lower case and no `+` in the tag");

    private static final String WORD = "[A-Za-z0-9]([-A-Za-z0-9_.]*[A-Za-z0-9])?";
    private static final String DOTTED = "[a-z0-9]++((-++|\\.)[a-z0-9]++)*+";
    private static final String DOTTED_WORDS = "lower-case letters and digits, with `-` or `.` between them";

    private final int longest;
    private final Pattern pattern;
    private final String words;

    Format(int longest, String pattern, String words) {
        this.longest = longest;
        this.pattern = Pattern.compile(pattern);
        this.words = words;
    }

    boolean allows(String text) {
        return text.length() <= longest && pattern.matcher(text).matches();
    }

    /** {@code what} is what the value is meant to be, such as "label value". */
    void check(Scalar value, String what, Rule rule, Problems problems) {
        if (!allows(value.text())) {
            problems.add(
                    rule,
                    value.span(),
                    Messages.quoted(value.text()) + " is not a valid " + what,
                    value.text().length() > longest
                            ? "shorten it from " + value.text().length() + " characters to " + longest
                            : "use " + words);
        }
    }
}
