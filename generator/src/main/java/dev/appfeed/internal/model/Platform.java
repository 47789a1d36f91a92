package dev.appfeed.internal.model;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How a kind's platform takes part in an app's values.
 *
 * @param supplied the variables that it sets itself, which neither an app nor an instance may
 * @param overrides values that it lays over all others
 */
public record Platform(List<Supplied> supplied, List<Assignment> overrides) {
    public static final Platform NONE = new Platform(List.of(), List.of());

    /** A variable of the platform, with its value for an instance's name unless the environment gives one. */
    public record Supplied(Variable variable, UnaryOperator<String> forInstance) {}

    public boolean supplies(String name) {
        return supplied.stream().anyMatch(own -> own.variable().name().equals(name));
    }
}
