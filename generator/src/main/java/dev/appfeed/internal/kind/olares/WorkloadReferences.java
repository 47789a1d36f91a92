package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.problem.Spelling;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Optional;

/** Holds the workloads that the manifest names, to scale them or to lead to them, to those that the chart renders. */
final class WorkloadReferences {
    private final Installation installation;
    private final Manifest manifest;
    private final List<ReleasedResource> workloads;
    private final List<String> names;
    private final Problems problems;

    WorkloadReferences(Installation installation, List<ReleasedResource> resources, Problems problems) {
        this.installation = installation;
        this.manifest = installation.manifest();
        this.workloads = resources.stream().filter(ReleasedResource::isWorkload).toList();
        this.names = workloads.stream()
                .map(ReleasedResource::name)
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

    private void checkReplicas(ReleasedResource workload) {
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
        String[] path = {"workloads", name, "replicaCount"};
        if (ReleasedResource.scalar(workload.release().chart().values(), path).isEmpty()) {
            problems.add(
                    Rule.OLARES_WORKLOAD,
                    count.get().at(),
                    Chart.VALUES + " has no default for " + String.join(".", path),
                    "add `workloads: {" + name + ": {replicaCount: 1}}` there");
        }
        Optional<Scalar> replicas = ReleasedResource.scalar(workload.body(), "spec", "replicas");
        String injected = ReleasedResource.text(workload.release().values(), path);
        if (replicas.filter(value -> value.text().equals(injected) && !ReleasedResource.isFixed(value))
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
