package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.List;
import java.util.Set;

/** A workload must have a selector, and that must select the workload's own pods. */
public final class SelectorRule implements ResourceRule {
    private static final Set<String> KINDS = Set.of("Deployment", "StatefulSet", "DaemonSet", "ReplicaSet");

    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        if (!resource.group().equals("apps") || !KINDS.contains(resource.kind())) {
            return;
        }
        Mapping selector = resource.body()
                .mapping("spec")
                .flatMap(spec -> spec.mapping("selector"))
                .orElse(Nodes.EMPTY);
        List<Mapping.Entry> wanted = Nodes.entriesAt(selector, "matchLabels");
        List<Mapping> expressions = selector.mappings("matchExpressions");
        Mapping labels = Selectors.podLabels(resource);
        if (wanted.isEmpty() && expressions.isEmpty()) {
            problems.add(
                    Rule.RESOURCE_SELECTOR,
                    resource.at(),
                    "this " + resource.kind() + " has no selector",
                    "repeat labels of its pods under spec.selector.matchLabels");
        }
        wanted.stream()
                .filter(label -> !Selectors.has(labels, label, deployed))
                .forEach(label -> problems.add(
                        Rule.RESOURCE_SELECTOR,
                        label.key().span(),
                        "the selector asks for " + Selectors.show(label, deployed) + ", which the pods of this "
                                + resource.kind() + " do not have",
                        "write the same label under spec.template.metadata.labels"));
        expressions.stream()
                .filter(expression -> !Selectors.meets(labels, expression, deployed))
                .forEach(expression -> problems.add(
                        Rule.RESOURCE_SELECTOR,
                        expression.span(),
                        "the pods of this " + resource.kind() + " do not meet this expression of its selector",
                        "change it, or spec.template.metadata.labels"));
    }
}
