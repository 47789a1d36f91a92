package dev.appfeed.internal.kind.greatbear;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.List;

/** Every resource must have the label by which Great Bear finds it. */
final class InstanceLabelRule {
    private static final String LABEL = "app.kubernetes.io/instance";

    private InstanceLabelRule() {}

    static void check(KubernetesResource resource, Problems problems) {
        Mapping body = resource.body();
        // Helm does not render what is in crds/, so it cannot know its release.
        boolean rendered = !body.span().path().contains("/crds/");
        if (rendered && Nodes.find(body, List.of("metadata", "labels", LABEL)).isEmpty()) {
            problems.add(
                    Rule.GREATBEAR_INSTANCE_LABEL,
                    body.entry("metadata").map(entry -> entry.key().span()).orElse(body.span()),
                    "this " + body.text("kind").orElse("resource") + " lacks the label by which Great Bear finds it",
                    "add `" + LABEL + ": {{ .Release.Name }}` under metadata.labels");
        }
    }
}
