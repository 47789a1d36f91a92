package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.kubernetes.Quantities;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.HashMap;
import java.util.List;

/** A container may ask for nothing negative, and for no more than its limit. */
public final class QuantityRule implements ResourceRule {
    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        if (!resource.isCustom()) {
            resource.containers().forEach(container -> check(container, deployed, problems));
        }
    }

    private static void check(Mapping container, Deployed deployed, Problems problems) {
        var limits = new HashMap<String, Scalar>();
        for (String side : List.of("limits", "requests")) {
            for (Mapping.Entry entry : Nodes.entriesAt(container, "resources." + side)) {
                if (!(entry.value() instanceof Scalar amount)
                        || !deployed.isKnown(amount)
                        || !deployed.isKnown(entry.key())) {
                    continue;
                }
                Scalar limit = limits.putIfAbsent(entry.name(), amount);
                if (Quantities.isAbove("0", amount.canonicalText())) {
                    problems.add(
                            Rule.POD_VALUE,
                            amount.span(),
                            "the amount of " + Messages.quoted(entry.name()) + " is negative",
                            "remove it, or use an amount from 0 up");
                } else if (limit != null && Quantities.isAbove(amount.canonicalText(), limit.canonicalText())) {
                    problems.add(
                            Rule.POD_VALUE,
                            // The amounts often come from values, and then have no line of their own.
                            container.scalar("name").map(Scalar::span).orElse(container.span()),
                            "this container requests more " + entry.name() + " than its limit",
                            "raise the limit of " + limit.text() + ", or lower the request of " + amount.text());
                }
            }
        }
    }
}
