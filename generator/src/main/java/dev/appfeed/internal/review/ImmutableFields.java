package dev.appfeed.internal.review;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.kubernetes.Quantities;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields that Kubernetes refuses to update. */
final class ImmutableFields {
    private static final Map<String, String> IMMUTABLE_FIELDS = Map.ofEntries(
            Map.entry("Deployment", "spec.selector"),
            Map.entry("ReplicaSet", "spec.selector"),
            Map.entry("DaemonSet", "spec.selector"),
            Map.entry(
                    "StatefulSet", "spec.selector spec.serviceName spec.volumeClaimTemplates spec.podManagementPolicy"),
            Map.entry(
                    "Job",
                    "spec.selector spec.template spec.completionMode spec.podFailurePolicy spec.backoffLimitPerIndex spec.successPolicy spec.managedBy"),
            Map.entry(
                    "PersistentVolumeClaim",
                    "spec.storageClassName spec.accessModes spec.volumeMode spec.volumeName spec.selector spec.dataSource spec.dataSourceRef spec.resources.limits"),
            Map.entry(
                    "PersistentVolume",
                    "spec.hostPath spec.local spec.nfs spec.csi spec.iscsi spec.fc spec.rbd spec.cephfs spec.volumeMode spec.nodeAffinity"),
            Map.entry("StorageClass", "provisioner parameters reclaimPolicy volumeBindingMode"),
            Map.entry("VolumeAttributesClass", "driverName parameters"),
            Map.entry("CSIDriver", "spec.attachRequired spec.volumeLifecycleModes"),
            Map.entry("Secret", "type"),
            Map.entry("RoleBinding", "roleRef"),
            Map.entry("ClusterRoleBinding", "roleRef"),
            Map.entry("PriorityClass", "value preemptionPolicy"),
            Map.entry("RuntimeClass", "handler"),
            Map.entry("ResourceQuota", "spec.scopes"),
            Map.entry("ResourceClaim", "spec"),
            Map.entry("ResourceClaimTemplate", "spec"),
            Map.entry("EndpointSlice", "addressType"),
            Map.entry("IngressClass", "spec.controller"),
            Map.entry("GatewayClass", "spec.controllerName"),
            Map.entry("CustomResourceDefinition", "spec.scope spec.group spec.names.kind spec.names.plural"));

    private ImmutableFields() {}

    /** The paths of those that differ. */
    static List<String> changed(KubernetesResource was, KubernetesResource now) {
        if (isMadeAnew(was, now)) {
            return List.of();
        }
        var paths = new ArrayList<String>();
        Optional.ofNullable(IMMUTABLE_FIELDS.get(now.kind()))
                .ifPresent(listed -> paths.addAll(List.of(listed.split(" ", -1))));
        Predicate<String> inBoth = path -> field(was, path) != null && field(now, path) != null;
        // One that names none is in that of its release, which is not known here.
        Stream.of("metadata.namespace").filter(inBoth).forEach(paths::add);
        if (Nodes.text(was.body(), "immutable").equals("true")) {
            paths.addAll(List.of("immutable", "data", "stringData", "binaryData"));
        }
        if (now.kind().equals("Service")) {
            paths.addAll(ofService(was, now, inBoth));
        }
        if (now.kind().equals("Job")
                && !canScale(now)
                && (field(was, "spec.parallelism") != null
                        || !Stream.of(was, now)
                                .allMatch(job -> Nodes.text(job.body(), "spec.completions")
                                        .matches("1?")))) {
            paths.add("spec.completions");
        }
        List<String> changed = paths.stream()
                .filter(path ->
                        !NodeDiff.between(field(was, path), field(now, path)).isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        if (now.kind().equals("Pod")
                && NodeDiff.between(field(was, "spec"), field(now, "spec")).stream()
                        .anyMatch(field -> !canChangeInPod(field))) {
            changed.add("spec");
        }
        String size = "spec.resources.requests.storage";
        if (now.kind().equals("PersistentVolumeClaim")
                && Quantities.isAbove(Nodes.text(was.body(), size), Nodes.text(now.body(), size))) {
            changed.add(size);
        }
        return changed;
    }

    /** Such a resource is created at each deployment, or is gone by the next. */
    private static boolean isMadeAnew(KubernetesResource was, KubernetesResource now) {
        return now.isHook()
                || now.name().isEmpty()
                || Nodes.at(was.body(), "spec.ttlSecondsAfterFinished").isPresent()
                || (now.kind().equals("Job")
                        && GeneratedSecrets.isPlaceholder(now.name().replace("xxxx", "xxxxxxxx")));
    }

    /** Kubernetes keeps an address that is no longer named, and drops it for an external name. */
    private static List<String> ofService(KubernetesResource was, KubernetesResource now, Predicate<String> inBoth) {
        List<String> types = Stream.of(was, now)
                .map(service -> Nodes.text(service.body(), "spec.type"))
                .toList();
        var paths = new ArrayList<String>();
        if (!types.contains("ExternalName")
                && (field(now, "spec.clusterIP") != null
                        || Nodes.text(was.body(), "spec.clusterIP").equals("None"))) {
            paths.add("spec.clusterIP");
        }
        if (types.stream().allMatch("LoadBalancer"::equals)) {
            paths.add("spec.loadBalancerClass");
        }
        Stream.of("spec.healthCheckNodePort").filter(inBoth).forEach(paths::add);
        if (inBoth.test("spec.ipFamilies")
                && Stream.of(was, now)
                                .map(service -> Nodes.items(service.body(), "spec.ipFamilies").stream()
                                        .limit(1)
                                        .map(Nodes::yaml)
                                        .toList())
                                .distinct()
                                .count()
                        > 1) {
            paths.add("spec.ipFamilies");
        }
        return paths;
    }

    private static boolean canScale(KubernetesResource job) {
        return Nodes.text(job.body(), "spec.completionMode").equals("Indexed")
                && Nodes.text(job.body(), "spec.completions").equals(Nodes.text(job.body(), "spec.parallelism"));
    }

    private static boolean canChangeInPod(FieldChange field) {
        return field.path().endsWith(".image")
                || field.path().equals("activeDeadlineSeconds")
                || (field.path().startsWith("tolerations") && field.before() == null);
    }

    private static @Nullable Node field(KubernetesResource resource, String path) {
        return ServerDefaults.without(
                path.substring(path.lastIndexOf('.') + 1),
                Nodes.at(resource.body(), path).orElse(null));
    }
}
