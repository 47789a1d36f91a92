package dev.appfeed.internal.pipeline;

import dev.appfeed.api.EffectiveValue;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Setting;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.source.yaml.Scalar;
import java.util.Locale;
import java.util.Optional;

/** Describes settings to people, with secrets masked. */
final class EffectiveValues {
    private EffectiveValues() {}

    static EffectiveValue describe(Setting setting, App app) {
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
                shown(setting),
                variable.isSensitive(),
                source,
                at.map(Span::path).orElse(null),
                at.map(Span::line).orElse(null));
    }

    /** Equal for two settings if and only if they deploy the same value. */
    static Assignment.Given identity(Setting setting) {
        Assignment assignment = setting.assignment();
        if (!setting.placeholder()) {
            return new Assignment.Text(setting.canonicalText());
        }
        Scalar written = setting.variable().defaultValue().written();
        return assignment == null ? new Assignment.Text(written == null ? "" : written.text()) : assignment.given();
    }

    private static String shown(Setting setting) {
        Assignment.Given given = identity(setting);
        if (given instanceof Assignment.FromEnv from) {
            return "{from_env: " + from.variable() + "}";
        }
        String text = ((Assignment.Text) given).text();
        boolean generator = setting.placeholder()
                && setting.assignment() == null
                && setting.variable().defaultValue() instanceof Default.Generator;
        return setting.variable().isSensitive() && !generator && !text.isEmpty() ? SourceText.MASK : text;
    }
}
