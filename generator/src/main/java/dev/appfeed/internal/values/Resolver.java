package dev.appfeed.internal.values;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Environment;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.Platform;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.model.Variable.Trait;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.problem.Wording;
import dev.appfeed.internal.source.yaml.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives each variable of an instance its value, and checks it. A value that is wrong becomes a placeholder. */
public final class Resolver {
    private final Instance instance;
    private final @Nullable Secrets secrets;
    private final Problems problems;

    private Resolver(Instance instance, @Nullable Secrets secrets, Problems problems) {
        this.instance = instance;
        this.secrets = secrets;
        this.problems = problems;
    }

    /** With a placeholder for each secret, each generated value and each {@code from_env}. */
    public static List<Setting> forReview(App app, Instance instance, Problems problems) {
        return new Resolver(instance, null, problems).resolve(app);
    }

    /** With the real values. */
    public static List<Setting> forDeployment(App app, Instance instance, Secrets secrets, Problems problems) {
        return new Resolver(instance, secrets, problems).resolve(app);
    }

    /** The app's variables in their order, then the platform's. */
    private List<Setting> resolve(App app) {
        Map<String, Assignment> winners = Precedence.winners(app, instance, problems);
        var settings = new ArrayList<Setting>();
        for (Variable variable : app.variables()) {
            Assignment winner = winners.get(variable.name());
            settings.add(winner == null ? fromDefault(variable) : given(variable, winner));
        }
        for (Platform.Supplied own : app.platform().supplied()) {
            Assignment winner = winners.get(own.variable().name());
            settings.add(
                    winner == null
                            ? Setting.of(own.variable(), own.forInstance().apply(instance.name()))
                            : given(own.variable(), winner));
        }
        return settings;
    }

    private Setting given(Variable variable, Assignment assignment) {
        Span at = assignment.place(variable);
        if (assignment.given() instanceof Assignment.Text literal) {
            return checked(variable, literal.text(), "the value of " + name(variable), at, assignment);
        }
        String source = ((Assignment.FromEnv) assignment.given()).variable();
        if (secrets == null) {
            return Setting.placeholder(variable, assignment);
        }
        Optional<String> value = secrets.lookUp(source);
        if (value.isEmpty()) {
            problems.add(
                    Rule.VALUE_FROM_ENV,
                    // Where a secret was pasted in place of its name, the line must not be shown.
                    assignment.at(),
                    "the environment variable that holds " + name(variable) + " is not set"
                            + (source.matches("[A-Z][A-Z0-9_]*") ? ": " + source : ""),
                    "export it before you render");
            return Setting.placeholder(variable, assignment);
        }
        return checked(variable, value.get(), "the value of " + name(variable) + " in $" + source, at, assignment);
    }

    private Setting fromDefault(Variable variable) {
        Default source = variable.defaultValue();
        if (source instanceof Default.RandomHex hex) {
            return generated(variable, hex);
        }
        if (source instanceof Default.DeviceAttribute attribute) {
            return fromDevice(variable, attribute);
        }
        // A literal default has been checked with its app.
        String text = source instanceof Default.Literal literal ? literal.text() : "";
        if (ValueRules.isMissing(variable, text)) {
            reportMissing(variable);
            return Setting.placeholder(variable, null);
        }
        boolean standIn = text.isEmpty()
                ? isPreview() && variable.type() == Variable.Type.NUMBER
                : isHidden(variable) || !ValueSyntax.fits(variable.type(), text);
        return standIn ? Setting.placeholder(variable, null) : Setting.of(variable, text);
    }

    private Setting generated(Variable variable, Default.RandomHex generator) {
        if (secrets == null) {
            return Setting.placeholder(variable, null);
        }
        Span at = generator.written().span();
        if (!secrets.isSeeded()) {
            problems.add(
                    Rule.VALUE_RANDOM,
                    at,
                    name(variable) + " is random, so it will be different each time that you render",
                    "set " + Secrets.SEED + " to a long random text that you keep");
        }
        return checked(
                variable,
                secrets.hex(generator.digits(), instance, variable),
                "the generated value of " + name(variable),
                at,
                null);
    }

    private Setting fromDevice(Variable variable, Default.DeviceAttribute attribute) {
        Environment environment = instance.environment();
        Scalar fact = environment.device().get(attribute.path());
        if (fact != null) {
            return checked(variable, fact.text(), "the device's value for " + name(variable), fact.span(), null);
        }
        if (!isPreview()) {
            problems.add(
                    Rule.VALUE_DEVICE,
                    Objects.requireNonNullElse(
                            instance.at(), attribute.written().span()),
                    name(variable) + " needs the device's " + Wording.quoted(attribute.path()) + ", which is not known",
                    environment.isPreview()
                            ? "render in an environment whose environment.yml has it under `device`"
                            : Wording.suggest(
                                    attribute.path(),
                                    environment.device().keySet(),
                                    "add it under `device` in " + environment.file()));
        }
        return Setting.placeholder(variable, null);
    }

    private Setting checked(Variable variable, String text, String subject, Span at, @Nullable Assignment assignment) {
        Optional<Problem> problem =
                variable.sound() ? ValueRules.checkGiven(variable, text, subject, at) : Optional.empty();
        problem.ifPresent(problems::add);
        boolean standIn = problem.isPresent() || (isHidden(variable) && !text.isEmpty());
        return standIn ? Setting.placeholder(variable, assignment) : new Setting(variable, text, false, assignment);
    }

    private void reportMissing(Variable variable) {
        if (isPreview() || !variable.sound()) {
            return;
        }
        boolean checkbox = variable.type() == Variable.Type.CHECKBOX;
        String example = checkbox ? "true" : "...";
        String entry =
                variable.is(Trait.SECRET) ? "{from_env: " + variable.name().toUpperCase(Locale.ROOT) + "}" : example;
        problems.add(
                Rule.VALUE_REQUIRED,
                Objects.requireNonNullElse(instance.at(), variable.at()),
                name(variable) + " is required, but " + (checkbox ? "is not ticked" : "has no value"),
                instance.at() == null
                        ? "give it one, as in " + variable.name() + "=" + example
                        : "add `" + variable.name() + ": " + entry + "` under `values`");
    }

    private boolean isHidden(Variable variable) {
        return secrets == null && variable.is(Trait.SECRET);
    }

    /** The one rendering in which nothing is expected to be given. */
    private boolean isPreview() {
        return secrets == null && instance.environment().isPreview();
    }

    private static String name(Variable variable) {
        return Wording.quoted(variable.name());
    }
}
