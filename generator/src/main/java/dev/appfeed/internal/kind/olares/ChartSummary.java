package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.helm.HelmJob;
import dev.appfeed.internal.helm.HelmResult;
import dev.appfeed.internal.kind.helm.ChartEdits;
import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.kubernetes.Quantities;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a chart deploys with its own values; nothing, if it does not render without more. */
record ChartSummary(List<KubernetesResource> resources) {
    /** A port of a Service. */
    record Endpoint(String service, int port) {}

    static ChartSummary of(String release, SortedMap<String, byte[]> files, Helm helm) {
        HelmResult result = helm.render(new HelmJob(files, release, release, HelmJob.DEFAULT_KUBE_VERSION, "{}", true));
        List<Node> documents = result instanceof HelmResult.Output output
                ? output.documents().stream()
                        .flatMap(document -> ChartEdits.parse(document.yaml()).stream())
                        .toList()
                : List.of();
        return new ChartSummary(KubernetesResource.allIn(documents).stream()
                .filter(resource -> !resource.name().isEmpty())
                .toList());
    }

    /** The replicas of each Deployment and StatefulSet, by name. */
    SortedMap<String, Integer> replicas() {
        var replicas = new TreeMap<String, Integer>();
        resources.stream()
                .filter(KubernetesResource::isScalable)
                .forEach(workload -> replicas.put(
                        workload.name(),
                        number(workload.body(), "spec.replicas").orElse(1)));
        return replicas;
    }

    /** The Services' ports, in the order that Helm installs them. */
    List<Endpoint> endpoints() {
        return resources.stream()
                .filter(resource -> resource.kind().equals("Service"))
                .flatMap(service -> Nodes.items(service.body(), "spec.ports").stream()
                        .flatMap(port -> number(port, "port").stream())
                        .map(port -> new Endpoint(service.name(), port)))
                .toList();
    }

    /** The sum over the workloads' containers of, say, the {@code requests} of {@code cpu}. */
    BigDecimal total(String bound, String resource) {
        return resources.stream()
                .filter(KubernetesResource::isScalable)
                .flatMap(workload -> workload.podItems("containers").stream())
                .flatMap(container ->
                        Quantities.parse(Nodes.text(container, "resources." + bound + "." + resource)).stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static Optional<Integer> number(Node node, String path) {
        return Optional.of(Nodes.text(node, path))
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::valueOf);
    }
}
