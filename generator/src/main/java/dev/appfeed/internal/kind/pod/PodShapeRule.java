package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A template must give one v1 Pod that has containers, always restarts and has no status. */
final class PodShapeRule {
    private final Problems problems;

    private PodShapeRule(Problems problems) {
        this.problems = problems;
    }

    static void check(Node document, Problems problems) {
        if (document instanceof Mapping pod) {
            new PodShapeRule(problems).check(pod);
        } else if (!isUnknown(document)) {
            problems.add(
                    Rule.POD_KIND,
                    document.span(),
                    "the template must give a Pod, but its output is " + document.describe(),
                    "start it with `apiVersion: v1` and `kind: Pod`");
        }
    }

    private void check(Mapping pod) {
        if (!has(pod, "kind", "Pod") && pod.get("kind").isPresent()) {
            return;
        }
        has(pod, "apiVersion", "v1");
        pod.entry("status")
                .filter(status -> !status.value().isNull()
                        && !(status.value() instanceof Mapping map
                                && map.entries().isEmpty()))
                .ifPresent(status -> problems.add(
                        Rule.POD_STATUS,
                        status.key().span(),
                        "a Pod's status is set by the platform",
                        "remove it, or write `status: {}`"));
        Optional<Mapping> spec = pod.mapping("spec");
        if (spec.isPresent()) {
            checkSpec(spec.get(), keyOf(pod, "spec"));
        } else if (pod.get("spec").isEmpty()) {
            reportNoContainer(keyOf(pod, "spec"));
        }
    }

    private boolean has(Mapping pod, String key, String wanted) {
        Optional<Node> value = pod.get(key);
        boolean right = value.filter(node -> is(node, wanted)).isPresent();
        if (!right) {
            problems.add(
                    Rule.POD_KIND,
                    value.map(Node::span).orElse(keyOf(pod, key)),
                    "the template must give a v1 Pod, but its " + key + " is "
                            + (value.isPresent() ? "not " + wanted : "missing"),
                    "write `" + key + ": " + wanted + "`"
                            + (key.equals("kind") && value.isPresent()
                                    ? ", with the pod's own fields directly under `spec`"
                                    : ""));
        }
        return right;
    }

    private void checkSpec(Mapping spec, Span at) {
        spec.get("restartPolicy")
                .filter(policy -> !is(policy, "Always") && !is(policy, ""))
                .ifPresent(policy -> problems.add(
                        Rule.POD_RESTART_POLICY,
                        policy.span(),
                        "controllers keep a Pod running, so it must always restart",
                        "write Always, or remove the line"));
        if (spec.get("containers")
                .filter(node -> !(node instanceof Sequence list && list.items().isEmpty()))
                .isEmpty()) {
            reportNoContainer(
                    spec.entry("containers").map(entry -> entry.key().span()).orElse(at));
        }
        var names = new HashSet<String>();
        for (String group : List.of("initContainers", "containers")) {
            for (Mapping container : spec.mappings(group)) {
                checkContainer(container, names);
            }
        }
    }

    private void checkContainer(Mapping container, Set<String> names) {
        List<String> missing = Stream.of("name", "image")
                .filter(key -> container.get(key).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            problems.add(
                    Rule.POD_CONTAINERS,
                    container.span(),
                    "this container has no " + String.join(" and no ", missing),
                    "give every container a `name` and an `image`; each \"- \" starts a new one");
        }
        container
                .scalar("name")
                .filter(name -> !isUnknown(name) && !names.add(name.text()))
                .ifPresent(name -> problems.add(
                        Rule.POD_CONTAINERS, name.span(), "another container has this name", "rename one of them"));
    }

    private void reportNoContainer(Span at) {
        problems.add(Rule.POD_CONTAINERS, at, "the Pod has no container", "list at least one under `spec.containers`");
    }

    private static Span keyOf(Mapping map, String key) {
        return map.entry(key).map(entry -> entry.key().span()).orElse(map.span());
    }

    private static boolean is(Node node, String text) {
        return isUnknown(node)
                || (node instanceof Scalar scalar && scalar.text().equals(text));
    }

    private static boolean isUnknown(Node node) {
        return node instanceof Scalar scalar && scalar.type() == Scalar.Type.UNKNOWN;
    }
}
