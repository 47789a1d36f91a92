package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The resources of one rendering, and what is known of the cluster that they go to. Not thread-safe. */
public final class Deployed {
    private final List<KubernetesResource> resources;
    private final List<KubernetesResource> workloads;
    private final Cluster cluster;
    private final Predicate<Scalar> known;
    private final Map<List<String>, List<KubernetesResource>> byName = new HashMap<>();

    /** {@code known} is false for a value that a placeholder has a part in. */
    public Deployed(List<Node> documents, Cluster cluster, Predicate<Scalar> known) {
        this.resources = KubernetesResource.allIn(documents);
        this.workloads = resources.stream()
                .filter(resource -> resource.podSpec().isPresent())
                .toList();
        this.cluster = cluster;
        this.known = known;
        resources.forEach(resource -> byName.computeIfAbsent(
                        List.of(resource.group(), resource.kind(), resource.name()), key -> new ArrayList<>())
                .add(resource));
    }

    public List<KubernetesResource> resources() {
        return resources;
    }

    /** Those that have pods. */
    List<KubernetesResource> workloads() {
        return workloads;
    }

    Cluster cluster() {
        return cluster;
    }

    boolean isKnown(Node node) {
        return node instanceof Scalar scalar && scalar.type() != Scalar.Type.UNKNOWN && known.test(scalar);
    }

    /** The value at a dotted path, unless it is absent or not known. */
    Optional<Scalar> known(Node owner, String path) {
        return Nodes.scalar(owner, path).filter(this::isKnown);
    }

    /** In any namespace. */
    List<KubernetesResource> named(String group, String kind, String name) {
        return byName.getOrDefault(List.of(group, kind, name), List.of());
    }

    /** Those of the core API that a resource may mean by a name. */
    List<KubernetesResource> beside(KubernetesResource from, String kind, Scalar name) {
        return named("", kind, name.text()).stream()
                .filter(from::mayShareNamespace)
                .toList();
    }
}
