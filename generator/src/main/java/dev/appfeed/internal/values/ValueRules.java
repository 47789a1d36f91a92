package dev.appfeed.internal.values;

import dev.appfeed.internal.model.Constraints;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.regex.Regexp;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds a value to its variable's type, options and regexp. No message repeats the value, which may be a secret. */
public final class ValueRules {
    private ValueRules() {}

    /**
     * What is wrong with a value that is not empty.
     *
     * @param subject what the message calls the value
     */
    public static Optional<Problem> check(Variable variable, String text, String subject, Rule rule, Place at) {
        String separator = variable.constraints().separator();
        return (separator == null ? Stream.of(text) : Arrays.stream(text.split(Pattern.quote(separator), -1)))
                .filter(item -> !item.isEmpty())
                .flatMap(item -> checkOne(variable, item, subject, rule, at).stream())
                .findFirst();
    }

    private static Optional<Problem> checkOne(Variable variable, String text, String subject, Rule rule, Place at) {
        Constraints constraints = variable.constraints();
        if (!variable.fitsType(text)) {
            return Optional.of(typeProblem(variable, text, subject, rule, at));
        }
        List<String> options = constraints.optionValues();
        if (!options.isEmpty() && constraints.remoteOptions() == null && !options.contains(text)) {
            return Optional.of(
                    new Problem(rule, at, subject + " is not one of its options", Messages.suggest(text, options)));
        }
        Regexp regexp = constraints.regexp();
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
                        "it must match " + Messages.quoted(regexp.pattern())));
            case TOO_COSTLY ->
                Optional.of(new Problem(
                        Rule.LIMIT_REGEXP,
                        at,
                        "checking " + subject + " takes its regexp more steps than the limit allows",
                        "simplify the regexp: a repeat inside a repeat, as in (a+)+, backtracks without end"));
        };
    }

    /** Whether a required variable is empty or, for a checkbox, not ticked. */
    public static boolean isMissing(Variable variable, String text) {
        boolean unticked = mustBeTicked(variable)
                && variable.fitsType(text)
                && !ResolvedVariable.of(variable, text).ticked();
        return variable.is(Variable.Trait.REQUIRED) && (text.isEmpty() || unticked);
    }

    /** A platform with its own idea of a boolean takes a required one to be any that is given. */
    static boolean mustBeTicked(Variable variable) {
        return variable.type() == Variable.Type.CHECKBOX
                && variable.constraints().syntax() == null;
    }

    /** Whether an instance could have this value. */
    public static boolean allows(ResolvedVariable setting) {
        Variable variable = setting.variable();
        return checkGiven(variable, setting.text(), "", variable.at()).isEmpty();
    }

    /** What is wrong with a value for an instance, which may be empty. */
    static Optional<Problem> checkGiven(Variable variable, String text, String subject, Place at) {
        if (isMissing(variable, text)) {
            return Optional.of(
                    mustBeTicked(variable)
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

    private static Problem typeProblem(Variable variable, String text, String subject, Rule rule, Place at) {
        Constraints.Syntax syntax = variable.constraints().syntax();
        String wanted = syntax != null
                ? syntax.noun()
                : switch (variable.type()) {
                    case NUMBER -> "a number";
                    case CHECKBOX -> "true or false";
                    case EMAIL -> "an email address";
                    case URL -> "an http or https URL";
                    case TEXT, TEXTAREA, PASSWORD -> "text";
                };
        return new Problem(rule, at, subject + " is not " + wanted, hint(variable, text));
    }

    private static String hint(Variable variable, String text) {
        if (variable.fitsType(text.strip())) {
            return "remove the white space around it";
        }
        if (text.matches("[“”‘’„«].*")) {
            return "curly quotes are part of the value; use straight ones, or none";
        }
        if (variable.constraints().syntax() != null) {
            return "write it like " + variable.constraints().syntax().example();
        }
        return switch (variable.type()) {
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
