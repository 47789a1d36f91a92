package dev.appfeed.internal.review;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.List;
import java.util.Optional;

/**
 * One container of a rendering.
 *
 * @param owner the id of its resource
 */
record Container(String owner, KubernetesResource resource, Mapping body) {
    static List<Container> allOf(RenderedApp install) {
        return install.resources().entrySet().stream()
                .flatMap(entry -> entry.getValue()
                        .containers()
                        .map(body -> new Container(entry.getKey(), entry.getValue(), body)))
                .toList();
    }

    String name() {
        return Nodes.text(body, "name");
    }

    String image() {
        return Nodes.text(body, "image");
    }

    Node pod() {
        return resource.podSpec().orElseThrow();
    }

    /** A field of its security context or, failing that, of its pod's. */
    String security(String path) {
        String own = Nodes.text(body, "securityContext." + path);
        return own.isEmpty() ? Nodes.text(pod(), "securityContext." + path) : own;
    }

    /** The same container in another rendering: that of its resource, or else the only one of its name. */
    Optional<Container> in(List<Container> others) {
        List<Container> namesakes =
                others.stream().filter(other -> other.name().equals(name())).toList();
        return namesakes.stream()
                .filter(other -> other.owner.equals(owner) || namesakes.size() == 1)
                .findFirst();
    }
}
