package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds selectors to the labels of pods. Where a placeholder has a part, they are taken to match. */
final class Selectors {
    private Selectors() {}

    static Mapping podLabels(KubernetesResource workload) {
        return workload.podTemplate()
                .flatMap(pod -> pod.mapping("metadata"))
                .flatMap(metadata -> metadata.mapping("labels"))
                .orElse(Nodes.EMPTY);
    }

    /** Whether the labels have one key of a selector, with its value. */
    static boolean has(Mapping labels, Mapping.Entry wanted, Deployed deployed) {
        return labels.entry(wanted.name())
                .map(label -> text(label.value()).equals(text(wanted.value()))
                        || !deployed.isKnown(label.value())
                        || !deployed.isKnown(wanted.key())
                        || !deployed.isKnown(wanted.value()))
                .orElseGet(() -> !deployed.isKnown(wanted.key())
                        || !labels.entries().stream().map(Mapping.Entry::key).allMatch(deployed::isKnown));
    }

    /** Whether the labels meet one item of {@code matchExpressions}. */
    static boolean meets(Mapping labels, Mapping expression, Deployed deployed) {
        Optional<Node> label = labels.entry(Nodes.text(expression, "key")).map(Mapping.Entry::value);
        if (!Stream.concat(Nodes.scalars(expression), label.stream()).allMatch(deployed::isKnown)) {
            return true;
        }
        boolean listed = label.isPresent()
                && Nodes.items(expression, "values").stream()
                        .map(Selectors::text)
                        .anyMatch(text(label.get())::equals);
        return switch (Nodes.text(expression, "operator")) {
            case "In" -> listed;
            case "NotIn" -> !listed;
            case "Exists" -> label.isPresent();
            case "DoesNotExist" -> label.isEmpty();
            default -> false;
        };
    }

    static String show(Mapping.Entry label, Deployed deployed) {
        return Messages.quoted(label.name() + (deployed.isKnown(label.value()) ? ": " + text(label.value()) : ""));
    }

    private static String text(Node value) {
        return value instanceof Scalar scalar && !scalar.isNull() ? scalar.text() : "";
    }
}
