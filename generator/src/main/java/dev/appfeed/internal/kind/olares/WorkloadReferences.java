package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.kind.helm.ChartRelease;
import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.problem.Spelling;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Holds the workloads that the manifest names, to scale them or to lead to them, to those that the chart renders. */
final class WorkloadReferences {
    private final Installation installation;
    private final Manifest manifest;
    private final List<KubernetesResource> workloads;
    private final List<String> names;
    private final Function<KubernetesResource, ChartRelease> releaseOf;
    private final Problems problems;

    WorkloadReferences(
            Installation installation,
            List<KubernetesResource> resources,
            Function<KubernetesResource, ChartRelease> releaseOf,
            Problems problems) {
        this.releaseOf = releaseOf;
        this.installation = installation;
        this.manifest = installation.manifest();
        this.workloads =
                resources.stream().filter(KubernetesResource::isScalable).toList();
        this.names = workloads.stream()
                .map(KubernetesResource::name)
                .map(installation::declaredName)
                .toList();
        this.problems = problems;
    }

    void check() {
        manifest.access().gatewayWorkloads().forEach(name -> checkExists(name.text(), name.span()));
        // The workloads of a middleware are made by its operator.
        if (manifest.replicas().declared() && manifest.placement().scope() != Placement.Scope.MIDDLEWARE) {
            manifest.replicas().counts().forEach(count -> checkExists(count.workload(), count.at()));
            workloads.forEach(this::checkReplicas);
        }
    }

    private void checkExists(String name, Span at) {
        if (!names.contains(name)) {
            problems.add(
                    Rule.OLARES_WORKLOAD,
                    at,
                    "the chart renders no Deployment or StatefulSet named " + Messages.quoted(name),
                    Messages.suggest(name, names, "correct or remove this"));
        }
    }

    private void checkReplicas(KubernetesResource workload) {
        String name = installation.declaredName(workload.name());
        Optional<Replicas.Count> count = manifest.replicas().counts().stream()
                .filter(declared -> declared.workload().equals(name))
                .findFirst();
        if (count.isEmpty()) {
            if (!isMisspeltInManifest(name)) {
                problems.add(
                        Rule.OLARES_WORKLOAD,
                        workload.at(),
                        Messages.quoted(name) + " is not in workloadReplicas, so Olares cannot stop it",
                        "add `" + name + ": 1` there, in " + ManifestFile.NAME);
            }
            return;
        }
        List<String> path = List.of("workloads", name, "replicaCount");
        if (Nodes.find(releaseOf.apply(workload).chart().values(), path)
                .filter(Scalar.class::isInstance)
                .isEmpty()) {
            problems.add(
                    Rule.OLARES_WORKLOAD,
                    count.get().at(),
                    Chart.VALUES + " has no default for " + String.join(".", path),
                    "add `workloads: {" + name + ": {replicaCount: 1}}` there");
        }
        Optional<Scalar> replicas = Nodes.scalar(workload.body(), "spec.replicas");
        String injected =
                Nodes.find(releaseOf.apply(workload).values(), path).orElse(Nodes.EMPTY) instanceof Scalar value
                        ? value.text()
                        : "";
        if (replicas.filter(given -> given.text().equals(injected) && !WorkloadRules.isFixed(given))
                .isEmpty()) {
            problems.add(
                    Rule.OLARES_WORKLOAD,
                    replicas.map(Scalar::span).orElse(workload.at()),
                    "the replicas of " + Messages.quoted(name)
                            + " do not follow workloadReplicas, so Olares cannot stop it",
                    "write `replicas: {{ index .Values.workloads \"" + name + "\" \"replicaCount\" }}`");
        }
    }

    /** Then the fault is reported there. */
    private boolean isMisspeltInManifest(String name) {
        return manifest.replicas().counts().stream()
                .anyMatch(count -> Spelling.nearest(count.workload(), names).equals(Optional.of(name)));
    }
}
