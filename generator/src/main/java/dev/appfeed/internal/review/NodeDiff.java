package dev.appfeed.internal.review;

import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds how two YAML values differ in meaning. */
final class NodeDiff {
    /** What tells the items of a list apart, as Kubernetes merges them. The first that all have, each its own, counts. */
    private static final List<String> ITEM_KEYS = List.of(
            "mountPath",
            "devicePath",
            "name",
            "envName",
            "metadata.name",
            "containerPort",
            "port",
            "key",
            "host",
            "path",
            "ip",
            "secretName");

    /** Lists of named items whose order matters. */
    private static final Set<String> ORDERED = Set.of("initContainers", "networks");

    private final Mask mask;
    private final List<FieldChange> changes = new ArrayList<>();

    private NodeDiff(Mask mask) {
        this.mask = mask;
    }

    static List<FieldChange> between(@Nullable Node before, @Nullable Node after) {
        return between(before, after, Mask.NONE);
    }

    static List<FieldChange> between(@Nullable Node before, @Nullable Node after, Mask mask) {
        var diff = new NodeDiff(mask);
        diff.compare("", List.of(), before, after);
        return diff.changes;
    }

    private void compare(String path, List<String> keys, @Nullable Node before, @Nullable Node after) {
        if (before instanceof Mapping && after instanceof Mapping) {
            compareAll(Nodes.entries(before), Nodes.entries(after), key -> child(path, key), key -> with(keys, key));
        } else if (before instanceof Sequence old && after instanceof Sequence now) {
            compareLists(path, keys, old, now);
        } else {
            compareWhole(path, keys, before, after);
        }
    }

    private void compareAll(
            Map<String, Node> before,
            Map<String, Node> after,
            UnaryOperator<String> path,
            Function<String, List<String>> keys) {
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .sorted()
                .forEach(key -> compare(path.apply(key), keys.apply(key), before.get(key), after.get(key)));
    }

    private void compareLists(String path, List<String> keys, Sequence before, Sequence after) {
        for (String key : ITEM_KEYS) {
            Map<String, Node> old = byKey(before, key);
            Map<String, Node> now = byKey(after, key);
            if (old.size() == before.items().size()
                    && now.size() == after.items().size()) {
                compareAll(old, now, name -> path + "[" + name + "]", name -> with(keys, name));
                if (isOrdered(keys, after)) {
                    compareWhole(path + " (order)", List.of(), order(old, now), order(now, old));
                }
                return;
            }
        }
        if (before.items().size() == after.items().size()
                && after.items().stream().allMatch(Mapping.class::isInstance)) {
            for (int i = 0; i < after.items().size(); i++) {
                compare(
                        path + "[" + i + "]",
                        keys,
                        before.items().get(i),
                        after.items().get(i));
            }
        } else {
            compareWhole(path, keys, before, after);
        }
    }

    /** An environment variable can refer only to those before it. */
    private static boolean isOrdered(List<String> keys, Sequence list) {
        String name = keys.isEmpty() ? "" : keys.get(keys.size() - 1);
        return ORDERED.contains(name)
                || (name.equals("env")
                        && Nodes.scalars(list).anyMatch(value -> value.text().contains("$(")));
    }

    private static Node order(Map<String, Node> items, Map<String, Node> others) {
        return Nodes.of(items.keySet().stream().filter(others::containsKey).collect(Collectors.joining(", ")));
    }

    private static Map<String, Node> byKey(Sequence list, String key) {
        var items = new LinkedHashMap<String, Node>();
        for (Node item : list.items()) {
            String name = Nodes.text(item, key);
            String protocol = Nodes.text(item, "protocol");
            if (!name.isEmpty()) {
                // DNS servers have one number twice, and TCP is the default.
                items.put(
                        key.matches("containerPort|port") && !protocol.matches("|TCP") ? name + "/" + protocol : name,
                        item);
            }
        }
        return items;
    }

    private void compareWhole(String path, List<String> keys, @Nullable Node before, @Nullable Node after) {
        if ((before instanceof Scalar one && after instanceof Scalar other)
                ? isSame(one, other)
                : Objects.equals(yaml(before), yaml(after))) {
            return;
        }
        Node old = before == null ? null : mask.apply(keys, before);
        Node now = after == null ? null : mask.apply(keys, after);
        boolean texts = Stream.of(old, now)
                        .allMatch(side ->
                                side == null || (side instanceof Scalar scalar && scalar.type() == Scalar.Type.TEXT))
                && Stream.of(old, now)
                        .anyMatch(side -> side instanceof Scalar scalar
                                && scalar.text().stripTrailing().contains("\n"));
        changes.add(
                texts
                        ? new FieldChange(path, text(old), text(now), FieldChange.Shape.TEXT)
                        : new FieldChange(
                                path,
                                yaml(old),
                                yaml(now),
                                isPlain(old) && isPlain(now)
                                        ? FieldChange.Shape.SCALAR
                                        : FieldChange.Shape.COLLECTION));
    }

    private static boolean isSame(Scalar one, Scalar other) {
        boolean bothOrNeitherText = (one.type() == Scalar.Type.TEXT) == (other.type() == Scalar.Type.TEXT);
        return bothOrNeitherText && one.canonicalText().equals(other.canonicalText());
    }

    private static boolean isPlain(@Nullable Node node) {
        return node instanceof Sequence list
                ? list.items().isEmpty()
                : Nodes.entries(node).isEmpty();
    }

    private static @Nullable String yaml(@Nullable Node node) {
        return node == null ? null : Mask.unquoted(Nodes.yaml(node));
    }

    private static @Nullable String text(@Nullable Node node) {
        return node instanceof Scalar scalar ? scalar.text() : null;
    }

    private static String child(String path, String key) {
        if (!key.matches("[\\p{L}\\p{N}_-]+")) {
            return path + "[\"" + key + "\"]";
        }
        return path.isEmpty() ? key : path + "." + key;
    }

    static List<String> with(List<String> keys, String key) {
        return Stream.concat(keys.stream(), Stream.of(key)).toList();
    }
}
