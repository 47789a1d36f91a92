package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.regex.Pattern;

/** An app must not render one resource twice. */
public final class DuplicateRule implements ResourceRule {
    private static final Pattern WITHIN_CHART = Pattern.compile("/(charts|templates)/.*");

    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        if (!isCreatedOnce(resource)) {
            return;
        }
        deployed.named(resource.group(), resource.kind(), resource.name()).stream()
                .filter(other -> isCreatedOnce(other) && inOneNamespace(resource, other, deployed.cluster()))
                .findFirst()
                .filter(first -> !isSame(first, resource))
                .filter(first ->
                        deployed.known(resource.body(), "metadata.name").isPresent())
                .filter(first -> Nodes.scalar(resource.body(), "metadata.namespace").stream()
                        .allMatch(deployed::isKnown))
                .ifPresent(first -> problems.add(
                        Rule.RESOURCE_DUPLICATE,
                        resource.at(),
                        "the " + resource.kind() + " " + Messages.quoted(resource.name()) + " is also rendered by line "
                                + first.at().line() + " of " + first.at().path(),
                        "remove one of them, or give each a name of its own"));
    }

    @SuppressWarnings("ReferenceEquality") // A loop can render two that are equal, down to their places.
    private static boolean isSame(KubernetesResource one, KubernetesResource other) {
        return one == other;
    }

    /** Helm replaces a hook before each run, and passes over what {@code crds/} has if it exists. */
    private static boolean isCreatedOnce(KubernetesResource resource) {
        return !resource.name().isEmpty()
                && !resource.isHook()
                && !resource.at().path().contains("/crds/");
    }

    /** An app of several releases has a chart for each, and each has a namespace of its own. */
    private static boolean inOneNamespace(KubernetesResource one, KubernetesResource other, Cluster cluster) {
        if (one.namespace().isEmpty() && other.namespace().isEmpty()) {
            return chartOf(one).equals(chartOf(other));
        }
        return namespaceOf(one, cluster).equals(namespaceOf(other, cluster));
    }

    private static String chartOf(KubernetesResource resource) {
        return WITHIN_CHART.matcher(resource.at().path()).replaceFirst("");
    }

    private static String namespaceOf(KubernetesResource resource, Cluster cluster) {
        return resource.namespace().isEmpty() ? cluster.namespace() : resource.namespace();
    }
}
