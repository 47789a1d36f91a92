package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.kubernetes.ResourceRule;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Spelling;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.math.BigDecimal;
import java.util.List;

/** The commonest things in a container that have the right type, but that Kubernetes refuses all the same. */
final class ContainerValuesRule implements ResourceRule {
    @Override
    public void check(KubernetesResource resource, Problems problems) {
        resource.containers().forEach(container -> check(container, problems));
    }

    private static void check(Mapping container, Problems problems) {
        oneOf(container, "imagePullPolicy", List.of("Always", "IfNotPresent", "Never"), problems);
        container.mappings("env").forEach(variable -> require(variable, "name", problems));
        container.mappings("volumeMounts").forEach(mount -> require(mount, "mountPath", problems));
        for (Mapping port : container.mappings("ports")) {
            require(port, "containerPort", problems);
            oneOf(port, "protocol", List.of("TCP", "UDP", "SCTP"), problems);
            port.scalar("containerPort")
                    .filter(number -> number.number()
                            .filter(value -> value.compareTo(BigDecimal.valueOf(65_535)) > 0)
                            .isPresent())
                    .ifPresent(number -> problems.add(
                            Rule.POD_VALUE, number.span(), "containerPort is above 65535", "use a port number"));
        }
    }

    /** A misspelt key is reported as an unknown field, and not here again. */
    private static void require(Mapping item, String key, Problems problems) {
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
    private static void oneOf(Mapping owner, String key, List<String> words, Problems problems) {
        owner.scalar(key)
                .filter(word -> word.style() != Scalar.Style.COMPUTED && !words.contains(word.text()))
                .ifPresent(word -> problems.add(
                        Rule.POD_VALUE,
                        word.span(),
                        Messages.quoted(word.text()) + " is not a valid " + key,
                        Messages.suggest(word.text(), words)));
    }
}
