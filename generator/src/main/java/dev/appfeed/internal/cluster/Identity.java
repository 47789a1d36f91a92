package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.List;
import java.util.stream.Stream;

/** A resource that is applied as it stands must say what it is. A platform that names its pods itself needs no such check. */
public final class Identity {
    private Identity() {}

    public static void check(KubernetesResource resource, Problems problems) {
        Mapping body = resource.body();
        List<String> missing = Stream.of("apiVersion", "kind", "metadata.name")
                .filter(path -> Nodes.text(body, path).isEmpty())
                .filter(path -> !path.equals("metadata.name")
                        || Nodes.text(body, "metadata.generateName").isEmpty())
                .toList();
        // Helm passes over a document that is empty.
        if (!missing.isEmpty() && !body.entries().isEmpty()) {
            problems.add(
                    Rule.RESOURCE_NAME,
                    body.entries().get(0).key().span(),
                    "this resource has no " + Messages.oneOf(missing),
                    "add what is missing; if it is there, check that no `-}}` joins its line to a comment");
        }
    }
}
