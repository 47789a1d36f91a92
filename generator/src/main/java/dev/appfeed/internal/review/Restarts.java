package dev.appfeed.internal.review;

import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether a change reaches an installation's processes. */
final class Restarts {
    private Restarts() {}

    static boolean needed(RenderedApp before, RenderedApp after) {
        Map<String, Node> running = running(after);
        return after.changedSince(before)
                        .anyMatch(setting ->
                                setting.placeholder() && !setting.variable().is(Variable.Trait.NEXT_UPGRADE))
                || running(before).entrySet().stream()
                        .anyMatch(part -> !NodeDiff.between(part.getValue(), running.get(part.getKey()))
                                .isEmpty());
    }

    /** What the processes are started from: their pods, and the configuration that they may have read. */
    private static Map<String, Node> running(RenderedApp install) {
        var parts = new HashMap<String, Node>();
        parts.put("", install.hosting().startedFrom().apply(install.rendered()));
        Set<String> named = install.all()
                .flatMap(resource -> resource.podSpec().stream())
                .flatMap(Nodes::scalars)
                .map(Scalar::text)
                .collect(Collectors.toSet());
        install.resources().forEach((id, resource) -> {
            boolean keepsRunning = !resource.isHook() && !resource.kind().matches("Job|CronJob");
            boolean read = resource.kind().matches("ConfigMap|Secret")
                    && (named.contains(resource.name()) || install.hosting().readsAllConfiguration());
            if (keepsRunning && (read || resource.podSpec().isPresent())) {
                var part = new Nodes.Builder().text("name", resource.name());
                Stream.of("data", "stringData", "binaryData", resource.kind().equals("Pod") ? "spec" : "spec.template")
                        .forEach(path ->
                                part.put(path, Nodes.at(resource.body(), path).orElse(null)));
                parts.put(id, part.build());
            }
        });
        return parts;
    }
}
