package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.helm.HelmJob;
import dev.appfeed.internal.helm.HelmResult;
import dev.appfeed.internal.kind.helm.ChartEdits;
import dev.appfeed.internal.kubernetes.Quantities;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a chart deploys with its own values; nothing, if it does not render without more. */
final class ChartSummary {
    private static final Set<String> WORKLOADS = Set.of("Deployment", "StatefulSet");

    /** A port of a Service. */
    record Endpoint(String service, int port) {}

    private final List<Mapping> resources;

    private ChartSummary(List<Mapping> resources) {
        this.resources = resources;
    }

    static ChartSummary of(String release, SortedMap<String, byte[]> files, Helm helm) {
        HelmResult result = helm.render(new HelmJob(files, release, release, HelmJob.DEFAULT_KUBE_VERSION, "{}", true));
        return new ChartSummary(
                result instanceof HelmResult.Output output
                        ? output.documents().stream()
                                .flatMap(document -> only(Mapping.class, ChartEdits.parse(document.yaml())).stream())
                                .toList()
                        : List.of());
    }

    /** The replicas of each Deployment and StatefulSet, by name. */
    SortedMap<String, Integer> replicas() {
        var replicas = new TreeMap<String, Integer>();
        ofKinds(WORKLOADS)
                .forEach(workload -> text(workload, "metadata", "name")
                        .ifPresent(name -> replicas.put(
                                name, number(workload, "spec", "replicas").orElse(1))));
        return replicas;
    }

    /** The Services' ports, in the order that Helm installs them. */
    List<Endpoint> endpoints() {
        return ofKinds(Set.of("Service"))
                .flatMap(service -> service.mapping("spec").stream()
                        .flatMap(spec -> spec.mappings("ports").stream())
                        .flatMap(port -> number(port, "port").stream())
                        .flatMap(port ->
                                text(service, "metadata", "name").map(name -> new Endpoint(name, port)).stream()))
                .toList();
    }

    /** The sum over the workloads' containers of, say, the {@code requests} of {@code cpu}. */
    BigDecimal total(String bound, String resource) {
        return ofKinds(WORKLOADS)
                .flatMap(workload ->
                        only(Mapping.class, ValueTree.find(workload, List.of("spec", "template", "spec"))).stream())
                .flatMap(pod -> pod.mappings("containers").stream())
                .flatMap(container -> text(container, "resources", bound, resource).flatMap(Quantities::parse).stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Stream<Mapping> ofKinds(Set<String> kinds) {
        return resources.stream()
                .filter(resource -> kinds.contains(resource.text("kind").orElse("")));
    }

    private static Optional<Integer> number(Mapping map, String... path) {
        return text(map, path).filter(text -> text.matches("\\d{1,9}")).map(Integer::valueOf);
    }

    private static Optional<String> text(Mapping map, String... path) {
        return only(Scalar.class, ValueTree.find(map, List.of(path))).map(Scalar::text);
    }

    private static <T extends Node> Optional<T> only(Class<T> type, Optional<Node> node) {
        return node.filter(type::isInstance).map(type::cast);
    }
}
