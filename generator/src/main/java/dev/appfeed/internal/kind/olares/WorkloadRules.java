package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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
    private final List<ReleasedResource> resources;
    private final List<ReleasedResource> workloads;
    private final Problems problems;

    WorkloadRules(Installation installation, List<ReleasedResource> resources, Problems problems) {
        this.installation = installation;
        this.manifest = installation.manifest();
        this.resources = resources;
        this.workloads = resources.stream().filter(ReleasedResource::isWorkload).toList();
        this.problems = problems;
    }

    void check() {
        resources.forEach(this::checkNamespace);
        workloads.forEach(this::checkStrategy);
        checkMainWorkload();
        checkCopies();
        checkUpload();
    }

    private void checkNamespace(ReleasedResource resource) {
        ReleasedResource.scalar(resource.body(), "metadata", "namespace")
                .filter(namespace -> !namespace.text().isEmpty()
                        && !namespace.text().equals(resource.release().namespace()))
                .filter(namespace -> resource.isWorkload() || !namespace.text().startsWith("user-system-"))
                .ifPresent(namespace -> problems.add(
                        Rule.OLARES_NAMESPACE,
                        namespace.span(),
                        "this " + resource.kind() + " is outside the app's namespace",
                        "write {{ .Release.Namespace }}"));
    }

    private void checkStrategy(ReleasedResource workload) {
        boolean deployment = workload.kind().equals("Deployment");
        String key = deployment ? "strategy" : "updateStrategy";
        String safe = deployment ? "Recreate" : "OnDelete";
        Optional<Scalar> strategy = ReleasedResource.scalar(workload.body(), "spec", key, "type");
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
        Optional<ReleasedResource> main = workloads.stream()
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

    private void checkNameVaries(ReleasedResource resource) {
        ReleasedResource.scalar(resource.body(), "metadata", "name")
                .filter(ReleasedResource::isFixed)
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
                .map(mount -> withoutFinalSlash(ReleasedResource.text(mount, "mountPath")))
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

    private static String withoutFinalSlash(String path) {
        return path.replaceFirst("(?<=.)/$", "");
    }
}
