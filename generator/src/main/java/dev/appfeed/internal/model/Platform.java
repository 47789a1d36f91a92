package dev.appfeed.internal.model;

import dev.appfeed.internal.problem.Rule;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How a kind's platform takes part in an app's values and instances.
 *
 * @param supplied the variables that it sets itself, which neither an app nor an instance may
 * @param overrides values that it lays over all others
 * @param inheritedPrefixes it takes the variables of an environment that start so, whether or not the app declares them
 * @param invalidDefault the rule that a default breaks if it fails its own variable's constraints
 * @param helmValues the values that it takes beside its variables
 * @param singleton whether an environment can have only one instance
 */
public record Platform(
        List<Supplied> supplied,
        List<Assignment> overrides,
        List<String> inheritedPrefixes,
        Rule invalidDefault,
        HelmValue.Support helmValues,
        boolean singleton) {
    public static final Platform NONE = of(List.of(), List.of(), false);

    public static Platform of(List<Supplied> supplied, List<Assignment> overrides, boolean singleton) {
        return new Platform(supplied, overrides, List.of(), Rule.VARIABLE_DEFAULT, HelmValue.Support.NONE, singleton);
    }

    public static Platform taking(HelmValue.Support helmValues) {
        return new Platform(List.of(), List.of(), List.of(), Rule.VARIABLE_DEFAULT, helmValues, false);
    }

    /** A variable of the platform, with its value for an instance's name unless the environment gives one. */
    public record Supplied(Variable variable, UnaryOperator<String> forInstance) {}

    public boolean supplies(String name) {
        return supplied.stream().anyMatch(own -> own.variable().name().equals(name));
    }
}
