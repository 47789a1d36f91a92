package dev.appfeed.internal.values;

import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Wording;
import dev.appfeed.internal.regex.Regexp;
import java.util.Optional;

/** Holds a value to its variable's type, options and regexp. No message repeats the value, which may be a secret. */
public final class ValueRules {
    private ValueRules() {}

    /**
     * What is wrong with a value that is not empty.
     *
     * @param subject what the message calls the value
     */
    public static Optional<Problem> check(Variable variable, String text, String subject, Rule rule, Place at) {
        if (!ValueSyntax.fits(variable.type(), text)) {
            return Optional.of(typeProblem(variable.type(), text, subject, rule, at));
        }
        if (!variable.options().isEmpty() && !variable.options().contains(text)) {
            return Optional.of(new Problem(
                    rule, at, subject + " is not one of its options", Wording.suggest(text, variable.options())));
        }
        Regexp regexp = variable.regexp();
        if (regexp == null) {
            return Optional.empty();
        }
        return switch (regexp.search(text)) {
            case FOUND -> Optional.empty();
            case NOT_FOUND ->
                Optional.of(new Problem(
                        rule,
                        at,
                        subject + " does not match its regexp",
                        "it must match " + Wording.quoted(regexp.pattern())));
            case TOO_COSTLY ->
                Optional.of(new Problem(
                        Rule.LIMIT_REGEXP,
                        at,
                        "checking " + subject + " takes its regexp more steps than the limit allows",
                        "simplify the regexp: a repeat inside a repeat, as in (a+)+, backtracks without end"));
        };
    }

    /** Whether a required variable is empty or, for a checkbox, not ticked. */
    static boolean isMissing(Variable variable, String text) {
        boolean unticked = variable.type() == Variable.Type.CHECKBOX
                && ValueSyntax.checkbox(text).equals(Optional.of(false));
        return variable.is(Variable.Trait.REQUIRED) && (text.isEmpty() || unticked);
    }

    /** Whether an instance could have this value. */
    public static boolean allows(Setting setting) {
        Variable variable = setting.variable();
        return checkGiven(variable, setting.text(), "", variable.at()).isEmpty();
    }

    /** What is wrong with a value for an instance, which may be empty. */
    static Optional<Problem> checkGiven(Variable variable, String text, String subject, Place at) {
        if (isMissing(variable, text)) {
            return Optional.of(
                    variable.type() == Variable.Type.CHECKBOX
                            ? new Problem(
                                    Rule.VALUE_REQUIRED,
                                    at,
                                    subject + " is not true, but the box must be ticked",
                                    "write true")
                            : new Problem(
                                    Rule.VALUE_REQUIRED,
                                    at,
                                    subject + " is empty, but it is required",
                                    "give it a value"));
        }
        // Outside a UTF-8 locale, Java turns the accents of arguments and environment variables into this character.
        if (text.contains("\uFFFD") && !"UTF-8".equalsIgnoreCase(System.getProperty("native.encoding"))) {
            return Optional.of(new Problem(
                    Rule.VALUE_INVALID,
                    at,
                    subject + " has characters that this system's locale cannot pass on",
                    "run with LC_ALL=C.UTF-8"));
        }
        return text.isEmpty() ? Optional.empty() : check(variable, text, subject, Rule.VALUE_INVALID, at);
    }

    private static Problem typeProblem(Variable.Type type, String text, String subject, Rule rule, Place at) {
        String wanted = switch (type) {
            case NUMBER -> "a number";
            case CHECKBOX -> "true or false";
            case EMAIL -> "an email address";
            case URL -> "an http or https URL";
            case TEXT, TEXTAREA, PASSWORD -> "text";
        };
        return new Problem(rule, at, subject + " is not " + wanted, hint(type, text));
    }

    private static String hint(Variable.Type type, String text) {
        if (ValueSyntax.fits(type, text.strip())) {
            return "remove the white space around it";
        }
        if (text.matches("[“”‘’„«].*")) {
            return "curly quotes are part of the value; use straight ones, or none";
        }
        return switch (type) {
            case NUMBER ->
                text.contains(",")
                        ? "write decimals with a point, and no separator between thousands"
                        : "write it like 8080 or 1.5";
            case EMAIL -> "write it like name@example.org";
            case URL -> "write it like https://example.org/path";
            default -> "write true or false";
        };
    }
}
