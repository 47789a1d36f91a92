package dev.appfeed.internal.model;

import dev.appfeed.internal.problem.Place;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One app installed in one environment.
 *
 * @param namespace where Helm installs it, unless its platform decides that
 * @param at where its file names the app, or else its values; null if it has no file
 * @param assignments in the order of their layers
 */
public record Instance(
        Environment environment,
        String name,
        String app,
        @Nullable String namespace,
        @Nullable Place at,
        List<Assignment> assignments) {
    /** An app under its own name, with no values of its own. */
    public static Instance of(String app, Environment environment) {
        return new Instance(environment, app, app, null, null, List.of());
    }

    /** The same instance with these values in place of its own. */
    public Instance with(Stream<Assignment> values) {
        return new Instance(
                environment,
                name,
                app,
                namespace,
                at,
                values.sorted(Comparator.comparing(Assignment::layer)).toList());
    }

    public Instance in(Environment other) {
        return new Instance(other, name, app, namespace, at, assignments);
    }

    public String id() {
        return environment.name() + "/" + name;
    }
}
