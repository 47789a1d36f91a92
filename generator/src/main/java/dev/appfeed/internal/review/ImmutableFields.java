package dev.appfeed.internal.review;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.kubernetes.Quantities;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields that Kubernetes refuses to update. */
final class ImmutableFields {
    private static final Map<String, List<String>> IMMUTABLE_FIELDS = Map.ofEntries(
            Map.entry("Deployment", List.of("spec.selector")),
            Map.entry("ReplicaSet", List.of("spec.selector")),
            Map.entry("DaemonSet", List.of("spec.selector")),
            Map.entry(
                    "StatefulSet",
                    List.of(
                            "spec.selector",
                            "spec.serviceName",
                            "spec.volumeClaimTemplates",
                            "spec.podManagementPolicy")),
            Map.entry("Job", List.of("spec.selector", "spec.template", "spec.completionMode")),
            Map.entry("Service", List.of("spec.clusterIP")),
            Map.entry(
                    "PersistentVolumeClaim",
                    List.of(
                            "spec.storageClassName",
                            "spec.accessModes",
                            "spec.volumeMode",
                            "spec.volumeName",
                            "spec.selector",
                            "spec.dataSource")),
            Map.entry(
                    "PersistentVolume",
                    List.of(
                            "spec.hostPath",
                            "spec.local",
                            "spec.nfs",
                            "spec.csi",
                            "spec.volumeMode",
                            "spec.nodeAffinity")),
            Map.entry("StorageClass", List.of("provisioner", "parameters", "reclaimPolicy", "volumeBindingMode")),
            Map.entry("Secret", List.of("type")),
            Map.entry("RoleBinding", List.of("roleRef")),
            Map.entry("ClusterRoleBinding", List.of("roleRef")),
            Map.entry("PriorityClass", List.of("value")),
            Map.entry("IngressClass", List.of("spec.controller")),
            Map.entry("CustomResourceDefinition", List.of("spec.scope")));

    private static final Map<String, Node> DEFAULTS = Map.of(
            "spec.podManagementPolicy", Nodes.of("OrderedReady"),
            "spec.completionMode", Nodes.of("NonIndexed"),
            "spec.volumeMode", Nodes.of("Filesystem"),
            "reclaimPolicy", Nodes.of("Delete"),
            "volumeBindingMode", Nodes.of("Immediate"),
            "type", Nodes.of("Opaque"));

    private ImmutableFields() {}

    /** The paths of those that differ. */
    static List<String> changed(KubernetesResource was, KubernetesResource now) {
        var paths = new ArrayList<>(IMMUTABLE_FIELDS.getOrDefault(now.kind(), List.of()));
        // One that names none is in that of its release, which is not known here.
        if (Stream.of(was, now)
                .noneMatch(resource ->
                        Nodes.text(resource.body(), "metadata.namespace").isEmpty())) {
            paths.add("metadata.namespace");
        }
        if (Nodes.text(was.body(), "immutable").equals("true")) {
            paths.addAll(List.of("immutable", "data", "stringData", "binaryData"));
        }
        List<String> changed = paths.stream()
                .filter(path ->
                        !NodeDiff.between(field(was, path), field(now, path)).isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        if (now.kind().equals("Pod")
                && NodeDiff.between(was.podSpec().orElse(null), now.podSpec().orElse(null)).stream()
                        .anyMatch(field -> !field.path().endsWith(".image"))) {
            changed.add("spec");
        }
        String size = "spec.resources.requests.storage";
        if (now.kind().equals("PersistentVolumeClaim")
                && shrinks(Nodes.text(was.body(), size), Nodes.text(now.body(), size))) {
            changed.add(size);
        }
        return changed;
    }

    /** Empty text counts as unset, except that it asks for no storage class. */
    private static @Nullable Node field(KubernetesResource resource, String path) {
        return Nodes.at(resource.body(), path)
                .filter(value -> !Nodes.yaml(value).equals("\"\"") || path.endsWith("storageClassName"))
                .orElse(DEFAULTS.get(path));
    }

    private static boolean shrinks(String before, String after) {
        return Quantities.parse(before)
                .flatMap(was -> Quantities.parse(after).map(now -> now.compareTo(was) < 0))
                .orElse(false);
    }
}
