package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.kind.helm.ChartRelease;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import java.util.List;
import java.util.Optional;

/** A rendered Kubernetes resource, with the release that it belongs to. */
record ReleasedResource(Mapping body, ChartRelease release) {
    String kind() {
        return text(body, "kind");
    }

    String name() {
        return text(body, "metadata", "name");
    }

    /** What messages call it. */
    String label() {
        return kind() + " " + Messages.quoted(name());
    }

    /** The two kinds that Olares scales and counts. */
    boolean isWorkload() {
        return kind().equals("Deployment") || kind().equals("StatefulSet");
    }

    /** Where its name is. */
    Span at() {
        return scalar(body, "metadata", "name").map(Scalar::span).orElse(body.span());
    }

    Optional<Mapping> podSpec() {
        return switch (kind()) {
            case "Pod" -> mapping(body, "spec");
            case "Deployment", "StatefulSet", "DaemonSet", "Job" -> mapping(body, "spec", "template", "spec");
            case "CronJob" -> mapping(body, "spec", "jobTemplate", "spec", "template", "spec");
            default -> Optional.empty();
        };
    }

    /** The maps in a list of its pods' spec, such as {@code containers}. */
    List<Mapping> podItems(String key) {
        return podSpec().map(spec -> spec.mappings(key)).orElse(List.of());
    }

    /** Whether a value stands in its template as it is, with no action that could change it. */
    static boolean isFixed(Scalar value) {
        String template = value.span().source().text();
        int start = template.lastIndexOf('\n', value.span().start()) + 1;
        String line = template.substring(start).lines().findFirst().orElse("");
        return line.contains(value.text()) && !line.contains("{{");
    }

    static Optional<Scalar> scalar(Mapping map, String... path) {
        return ValueTree.find(map, List.of(path))
                .filter(Scalar.class::isInstance)
                .map(Scalar.class::cast);
    }

    /** Empty if there is none. */
    static String text(Mapping map, String... path) {
        return scalar(map, path).map(Scalar::text).orElse("");
    }

    private static Optional<Mapping> mapping(Mapping map, String... path) {
        return ValueTree.find(map, List.of(path))
                .filter(Mapping.class::isInstance)
                .map(Mapping.class::cast);
    }
}
