package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Messages;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * An instance with one other answer than the defaults give.
 *
 * @param when words such as {@code when tls is ticked}
 */
record Trial(String when, Instance instance) {
    /** Each other answer to each checkbox and dropdown. Those near the top of the values usually switch the most. */
    static Stream<Trial> ofSwitches(ResolvedInstance defaults, App app) {
        Instance instance = defaults.instance();
        return defaults.settings().stream()
                .filter(setting -> app.variable(setting.variable().name()).isPresent())
                .filter(setting -> !setting.variable().is(Variable.Trait.AUTO)
                        && !setting.variable().isSensitive())
                .sorted(Comparator.comparing(
                        setting -> setting.variable().name().split("\\.", -1).length))
                .flatMap(setting -> otherAnswers(setting).map(answer -> of(instance, setting.variable(), answer)));
    }

    private static Stream<String> otherAnswers(ResolvedVariable setting) {
        return setting.variable().type() == Variable.Type.CHECKBOX
                ? Stream.of(String.valueOf(!setting.ticked()))
                : setting.variable().constraints().optionValues().stream()
                        .filter(option -> !option.equals(setting.text()));
    }

    private static Trial of(Instance instance, Variable variable, String answer) {
        var given = new Assignment(
                variable.name(),
                new Assignment.Text(answer),
                Assignment.Layer.COMMAND,
                variable.at(),
                variable.at(),
                null);
        String state = variable.type() != Variable.Type.CHECKBOX
                ? Messages.quoted(answer)
                : answer.equals("true") ? "ticked" : "not ticked";
        return new Trial(
                "when " + variable.name() + " is " + state,
                instance.with(Stream.concat(instance.assignments().stream(), Stream.of(given))));
    }
}
