package dev.appfeed.internal.review;

import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One rendered Kubernetes resource.
 *
 * @param id what matches it with itself in another rendering
 */
record ComparedResource(String id, String kind, String name, Node body) {
    private static final Map<String, String> POD_SPECS =
            Map.of("Pod", "spec", "CronJob", "spec.jobTemplate.spec.template.spec");

    /** By id, in the order of the rendering. */
    static Map<String, ComparedResource> of(List<Node> bodies, boolean singlePod) {
        var resources = new LinkedHashMap<String, ComparedResource>();
        for (Node body : bodies.stream().flatMap(ComparedResource::unlisted).toList()) {
            String kind = Nodes.text(body, "kind");
            String name = Nodes.text(
                    body, Nodes.at(body, "metadata.name").isPresent() ? "metadata.name" : "metadata.generateName");
            // A pod app is its one Pod, whatever that is called.
            String id = singlePod ? kind : kind + " " + name;
            for (int copy = 2; resources.containsKey(id); copy++) {
                id = kind + " " + name + " " + Nodes.text(body, "metadata.namespace") + " " + copy;
            }
            resources.put(id, new ComparedResource(id, kind, name, body));
        }
        return resources;
    }

    /** kubectl applies each item of a list as a resource of its own. */
    private static Stream<Node> unlisted(Node body) {
        return Nodes.text(body, "kind").endsWith("List")
                        && Nodes.at(body, "items").isPresent()
                ? Nodes.items(body, "items").stream().flatMap(ComparedResource::unlisted)
                : Stream.of(body);
    }

    String title() {
        return (kind + " " + name).strip();
    }

    boolean isSecret() {
        return kind.equals("Secret");
    }

    /** Helm makes a hook anew each time, and it is not part of what keeps running. */
    boolean isHook() {
        return Nodes.entries(Nodes.at(body, "metadata.annotations").orElse(null))
                .containsKey("helm.sh/hook");
    }

    Optional<Node> podSpec() {
        return Nodes.at(body, POD_SPECS.getOrDefault(kind, "spec.template.spec"))
                .filter(spec -> Nodes.at(spec, "containers").isPresent());
    }

    Stream<Node> containers() {
        return podSpec().stream()
                .flatMap(spec -> Stream.of("initContainers", "containers", "ephemeralContainers")
                        .flatMap(key -> Nodes.items(spec, key).stream()));
    }

    Stream<Node> volumes() {
        return podSpec().stream().flatMap(spec -> Nodes.items(spec, "volumes").stream());
    }
}
