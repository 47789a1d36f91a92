package dev.appfeed.internal.command;

import dev.appfeed.api.EffectiveValue;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.Locale;
import java.util.Optional;

/** Describes settings to people, with secrets masked. */
final class EffectiveValues {
    private EffectiveValues() {}

    static EffectiveValue describe(ResolvedVariable setting, App app) {
        Variable variable = setting.variable();
        Assignment assignment = setting.assignment();
        Optional<Span> at = assignment == null
                ? Optional.ofNullable(variable.defaultValue().written()).map(Scalar::span)
                : Optional.of(assignment.key());
        String source = assignment == null
                ? app.platform().supplies(variable.name()) ? "platform" : "default"
                : assignment.layer().name().toLowerCase(Locale.ROOT);
        return new EffectiveValue(
                variable.name(),
                setting.shown(),
                variable.isSensitive(),
                source,
                at.map(Span::path).orElse(null),
                at.map(Span::line).orElse(null));
    }
}
