package dev.appfeed.internal.review;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Constraints;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.values.ValueRules;
import dev.appfeed.internal.verdict.Phrase;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges whether the values that installations have stored still fit an app's variables. */
final class VariableVerdicts {
    private static final Set<String> ANY_TEXT = Set.of("text", "textarea", "password");

    private VariableVerdicts() {}

    /** {@code stored} gives the values that the library's instances keep for a variable, by where they are. */
    static Stream<Verdict.Reason> of(App before, App after, Function<String, Map<String, String>> stored) {
        if (!before.variablesKnown() || !after.variablesKnown()) {
            return Stream.empty();
        }
        var findings = new ArrayList<Verdict.Reason>();
        Map<String, Variable> old = before.variables().stream()
                .collect(Collectors.toMap(
                        Variable::name, variable -> variable, (one, other) -> one, LinkedHashMap::new));
        for (Variable now : after.variables()) {
            Variable was = old.remove(now.name());
            if (now.sound() && (was == null || was.sound())) {
                judge(was, now, stored.apply(now.name())).forEach(findings::add);
            }
        }
        old.values().stream()
                .filter(gone -> !gone.is(Variable.Trait.AUTO))
                .forEach(gone -> findings.add(Verdict.Type.VARIABLE_REMOVED.because(
                        "the variable {} is gone, and installations may have a value for it", gone.name())));
        return findings.stream();
    }

    private static Stream<Verdict.Reason> judge(@Nullable Variable was, Variable now, Map<String, String> stored) {
        var findings = new ArrayList<Verdict.Reason>();
        if (needsAValue(now) && (was == null || !needsAValue(was))) {
            findings.add(Verdict.Type.REQUIRED_VARIABLE.because(
                    was == null
                            ? "the new variable {} is required and has no default"
                            : "the variable {} now needs a value, and has no default",
                    now.name()));
        }
        if (was == null) {
            return findings.stream();
        }
        if (!typeOf(was).equals(typeOf(now)) && !ANY_TEXT.contains(typeOf(now))) {
            findings.add(Verdict.Type.VARIABLE_RETYPED.because(
                    "the variable {} changes from {} to {}", now.name(), typeOf(was), typeOf(now)));
        } else {
            narrowing(was, now, stored).ifPresent(findings::add);
        }
        for (Variable.Trait trait : List.of(Variable.Trait.SECRET, Variable.Trait.REVEAL_ONCE)) {
            if (was.is(trait) && !now.is(trait)) {
                findings.add(Verdict.Type.SECRET_VISIBLE.because(
                        "the variable {} is no longer {}", now.name(), trait.label()));
            }
        }
        if (was.type() == Variable.Type.PASSWORD && !was.is(Variable.Trait.SECRET) && !now.isSensitive()) {
            findings.add(Verdict.Type.SECRET_VISIBLE.because("the variable {} is no longer a password", now.name()));
        }
        return findings.stream();
    }

    private static boolean needsAValue(Variable variable) {
        return !(variable.defaultValue() instanceof Default.Generator)
                && ValueRules.isMissing(
                        variable, variable.defaultValue() instanceof Default.Literal literal ? literal.text() : "");
    }

    static String typeOf(Variable variable) {
        Constraints.Syntax syntax = variable.constraints().syntax();
        return syntax == null ? variable.type().label() : syntax.name();
    }

    /** Installations that the library does not know may have stored the old default, or any of the old options. */
    private static Optional<Verdict.Reason> narrowing(Variable was, Variable now, Map<String, String> stored) {
        var known = new LinkedHashMap<Phrase, String>();
        stored.forEach((instance, value) -> known.put(Phrase.of("the value that {} has", instance), value));
        if (was.defaultValue() instanceof Default.Literal literal) {
            known.put(Phrase.of("its former default"), literal.text());
        }
        was.constraints()
                .optionValues()
                .forEach(option -> known.put(Phrase.of("its former option {}", option), option));
        Optional<Phrase> refused = known.entrySet().stream()
                .filter(value -> fits(was, value.getValue()) && !fits(now, value.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
        if (refused.isEmpty() && now.is(Variable.Trait.AUTO) && !was.is(Variable.Trait.AUTO) && !stored.isEmpty()) {
            refused = known.keySet().stream().findFirst();
        }
        return refused.map(value -> new Verdict.Reason(
                Verdict.Type.VARIABLE_NARROWED,
                Phrase.of("the variable {} no longer allows ", now.name()).then(value)));
    }

    private static boolean fits(Variable variable, String text) {
        return text.isEmpty()
                || ValueRules.check(variable, text, "", Rule.VALUE_INVALID, variable.at())
                        .isEmpty();
    }
}
