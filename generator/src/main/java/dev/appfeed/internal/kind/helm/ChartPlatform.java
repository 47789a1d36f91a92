package dev.appfeed.internal.kind.helm;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** What a kind of Helm app adds to its chart: the values that it injects, its own rules, and what it publishes. */
public interface ChartPlatform {
    /** The Helm releases that make up one instance. Where there are several, they get the same values. */
    List<ChartRelease> releases(ResolvedInstance deployment, Problems problems);

    /** The platform's rules over what those releases rendered to, in their order. */
    default void check(ResolvedInstance deployment, List<ChartRelease.Output> outputs, Problems problems) {}

    /**
     * The platform's own files in the chart, by path, each with the facts in it that affect an installation. They count
     * towards the recipe by those facts in place of their bytes; with none, a file is prose and does not count.
     */
    Map<String, List<Mapping.Entry>> facts();

    /** The rule that a default breaks if it fails its own variable's constraints. */
    default Rule invalidDefault() {
        return Rule.VARIABLE_DEFAULT;
    }

    default SortedMap<String, String> labels() {
        return Collections.emptySortedMap();
    }

    /** The ports that the platform opens to the outside for the app, each a map with its {@code host} and {@code port}. */
    default List<Node> openedPorts() {
        return List.of();
    }

    /** Whether an environment can have only one instance. */
    default boolean singleton() {
        return false;
    }

    /** What the release says for the kind {@code olares}. */
    default Release.@Nullable Olares olares() {
        return null;
    }
}
