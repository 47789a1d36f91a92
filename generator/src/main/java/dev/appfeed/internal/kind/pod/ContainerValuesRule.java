package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Spelling;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** The commonest things in a container that have the right type, but that Kubernetes refuses all the same. */
final class ContainerValuesRule {
    private final Problems problems;

    private ContainerValuesRule(Problems problems) {
        this.problems = problems;
    }

    static void check(Node document, Problems problems) {
        if (document instanceof Mapping pod) {
            pod.mapping("spec").stream()
                    .flatMap(spec ->
                            Stream.of("initContainers", "containers").flatMap(group -> spec.mappings(group).stream()))
                    .forEach(new ContainerValuesRule(problems)::check);
        }
    }

    private void check(Mapping container) {
        oneOf(container, "imagePullPolicy", List.of("Always", "IfNotPresent", "Never"));
        container.mappings("env").forEach(variable -> require(variable, "name"));
        container.mappings("volumeMounts").forEach(mount -> require(mount, "mountPath"));
        for (Mapping port : container.mappings("ports")) {
            require(port, "containerPort");
            oneOf(port, "protocol", List.of("TCP", "UDP", "SCTP"));
            port.scalar("containerPort")
                    .filter(number -> number.number()
                            .filter(value -> value.compareTo(BigDecimal.valueOf(65_535)) > 0)
                            .isPresent())
                    .ifPresent(number -> problems.add(
                            Rule.POD_VALUE, number.span(), "containerPort is above 65535", "use a port number"));
        }
    }

    /** A misspelt key is reported as an unknown field, and not here again. */
    private void require(Mapping item, String key) {
        if (item.get(key).isEmpty()
                && Spelling.nearest(
                                key,
                                item.entries().stream().map(Mapping.Entry::name).toList())
                        .isEmpty()) {
            problems.add(
                    Rule.POD_VALUE, item.span(), "this item has no " + key, "add it; each \"- \" starts a new item");
        }
    }

    /** A computed value may be a placeholder, so only written ones are judged. */
    private void oneOf(Mapping owner, String key, List<String> words) {
        owner.scalar(key)
                .filter(word -> word.style() != Scalar.Style.COMPUTED && !words.contains(word.text()))
                .ifPresent(word -> problems.add(
                        Rule.POD_VALUE,
                        word.span(),
                        Messages.quoted(word.text()) + " is not a valid " + key,
                        Messages.suggest(word.text(), words)));
    }
}
