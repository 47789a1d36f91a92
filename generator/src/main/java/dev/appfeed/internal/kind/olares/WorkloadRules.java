package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.kind.helm.ChartRelease;
import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Holds the rendered resources to what Olares needs in order to find, update and copy an app. */
final class WorkloadRules {
    private static final Set<String> CLUSTER_KINDS = Set.of(
            "ClusterRole",
            "ClusterRoleBinding",
            "Namespace",
            "PersistentVolume",
            "StorageClass",
            "PriorityClass",
            "IngressClass",
            "MutatingWebhookConfiguration",
            "ValidatingWebhookConfiguration");

    private final Installation installation;
    private final Manifest manifest;
    private final List<KubernetesResource> resources;
    private final List<KubernetesResource> workloads;
    private final Function<KubernetesResource, ChartRelease> releaseOf;
    private final Problems problems;

    WorkloadRules(
            Installation installation,
            List<KubernetesResource> resources,
            Function<KubernetesResource, ChartRelease> releaseOf,
            Problems problems) {
        this.releaseOf = releaseOf;
        this.installation = installation;
        this.manifest = installation.manifest();
        this.resources = resources;
        this.workloads =
                resources.stream().filter(KubernetesResource::isScalable).toList();
        this.problems = problems;
    }

    void check() {
        resources.forEach(this::checkNamespace);
        workloads.forEach(this::checkStrategy);
        checkMainWorkload();
        checkCopies();
        checkUpload();
    }

    private void checkNamespace(KubernetesResource resource) {
        Nodes.scalar(resource.body(), "metadata.namespace")
                .filter(namespace -> !namespace.text().isEmpty()
                        && !namespace.text().equals(releaseOf.apply(resource).namespace()))
                .filter(namespace -> resource.isScalable() || !namespace.text().startsWith("user-system-"))
                .ifPresent(namespace -> problems.add(
                        Rule.OLARES_NAMESPACE,
                        namespace.span(),
                        "this " + resource.kind() + " is outside the app's namespace",
                        "write {{ .Release.Namespace }}"));
    }

    private void checkStrategy(KubernetesResource workload) {
        boolean resolved = workload.kind().equals("Deployment");
        String key = resolved ? "strategy" : "updateStrategy";
        String safe = resolved ? "Recreate" : "OnDelete";
        Optional<Scalar> strategy = Nodes.scalar(workload.body(), "spec." + key + ".type");
        if (workload.podItems("volumes").stream()
                        .anyMatch(volume -> volume.entry("hostPath").isPresent())
                && strategy.filter(type -> type.text().equals(safe)).isEmpty()) {
            problems.add(
                    Rule.OLARES_STRATEGY,
                    strategy.map(Scalar::span).orElse(workload.at()),
                    "this " + workload.kind() + " has a hostPath volume, so Olares does not allow it a rolling update",
                    "set `" + key + ": {type: " + safe + "}` under its `spec`");
        }
    }

    private void checkMainWorkload() {
        Optional<KubernetesResource> main = workloads.stream()
                .filter(workload -> installation.declaredName(workload.name()).equals(installation.app()))
                .findFirst();
        if (main.isEmpty() && manifest.placement().scope() != Placement.Scope.MIDDLEWARE) {
            problems.add(
                    Rule.OLARES_WORKLOAD,
                    workloads.isEmpty() ? manifest.at() : workloads.get(0).at(),
                    "no Deployment or StatefulSet is named " + Messages.quoted(installation.app())
                            + ", which is how Olares finds the app",
                    "name the main one {{ .Release.Name }}");
        }
        main.filter(workload -> manifest.placement().allowsCopies()).ifPresent(this::checkNameVaries);
    }

    private void checkCopies() {
        if (manifest.placement().allowsCopies()) {
            resources.stream()
                    .filter(resource -> CLUSTER_KINDS.contains(resource.kind()))
                    .forEach(this::checkNameVaries);
        }
    }

    private void checkNameVaries(KubernetesResource resource) {
        Nodes.scalar(resource.body(), "metadata.name")
                .filter(WorkloadRules::isFixed)
                .ifPresent(name -> problems.add(
                        Rule.OLARES_WORKLOAD,
                        name.span(),
                        "the app allows several copies, but this " + resource.kind()
                                + " would have the same name in each",
                        "name it with {{ .Release.Name }}"));
    }

    private void checkUpload() {
        Access.Upload upload = manifest.access().upload();
        if (upload == null || !upload.settings().destination().startsWith("/")) {
            return;
        }
        List<String> mounts = workloads.stream()
                .flatMap(workload -> workload.podItems("containers").stream())
                .flatMap(container -> container.mappings("volumeMounts").stream())
                .map(mount -> withoutFinalSlash(Nodes.text(mount, "mountPath")))
                .toList();
        String folder = withoutFinalSlash(upload.settings().destination());
        if (!mounts.contains(folder)) {
            problems.add(
                    Rule.OLARES_UPLOAD,
                    upload.destinationAt(),
                    "no container mounts a volume at " + Messages.quoted(folder)
                            + ", so the app would not see the uploads",
                    Messages.suggest(folder, mounts, "add a volumeMount with that mountPath"));
        }
    }

    /** Whether a value stands in its template as it is, with no action that could change it. */
    static boolean isFixed(Scalar value) {
        String template = value.span().source().text();
        int start = template.lastIndexOf('\n', value.span().start()) + 1;
        String line = template.substring(start).lines().findFirst().orElse("");
        return line.contains(value.text()) && !line.contains("{{");
    }

    private static String withoutFinalSlash(String path) {
        return path.replaceFirst("(?<=.)/$", "");
    }
}
