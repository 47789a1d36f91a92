package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.model.ReleasePart;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.verdict.Opening;
import dev.appfeed.internal.verdict.Verdict;
import java.util.List;
import java.util.Map;

/** What a kind of Helm app adds to its chart: the values that it injects, its own rules, and what it publishes. */
public interface ChartPlatform {
    /** The Helm releases that make up one instance. Where there are several, they get the same values. */
    List<ChartRelease> releases(ResolvedInstance resolved, Problems problems);

    /** The platform's rules over what those releases rendered to, in their order. */
    default void check(ResolvedInstance resolved, List<ChartRelease.Output> outputs, Problems problems) {}

    /**
     * The platform's own files in the chart, by path, each with the facts in it that affect an installation. They count
     * towards the recipe by those facts in place of their bytes; with none, a file is prose and does not count.
     */
    Map<String, List<Mapping.Entry>> facts();

    /** Other values that are worth trying. */
    default List<TestValues> testValues() {
        return List.of();
    }

    default ReleasePart releasePart() {
        return ReleasePart.NONE;
    }

    /** More keys for the app's entry in a review. */
    default Mapping entryFacts() {
        return Nodes.EMPTY;
    }

    /** How the platform connects the app, for a review to compare. */
    default Mapping networkFacts() {
        return Nodes.EMPTY;
    }

    /** Other users and machines that a review tries, each as an environment's {@code platform} section. */
    default Map<String, Mapping> otherInstallations(ResolvedInstance defaults) {
        return Map.of();
    }

    default List<Opening> openings() {
        return List.of();
    }

    /** What installations rely on, each as the verdict on a change that removes it. */
    default List<Verdict.Reason> reliances() {
        return List.of();
    }

    /** The folders of the host that the platform sets aside for the app. */
    default List<String> grantedFolders(Rendering rendering) {
        return List.of();
    }
}
