package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The way to a value, as {@code helm --set} spells it: {@code ingress.hosts[0].name}.
 *
 * @param steps at least one, and the first is a key
 */
public record ValuePath(List<Step> steps) {
    /** Each item before an index takes room, even if nothing is put there. */
    private static final int MAX_INDEX = 999;

    private static final Pattern STEP =
            Pattern.compile("(?s)\\G(?:(?:^|\\.)((?:[^\\\\.\\[]++|\\\\.)*+)|\\[(\\d{1,9})])");

    /** A key of a map or, if that is null, an index in a list. */
    public record Step(@Nullable String key, int index) {}

    public static ValuePath ofKeys(List<String> keys) {
        return new ValuePath(keys.stream().map(key -> new Step(key, 0)).toList());
    }

    /** Empty after reporting that the name is no path. */
    public static Optional<ValuePath> of(Assignment value, Problems problems) {
        var steps = new ArrayList<Step>();
        int end = 0;
        for (Matcher step = STEP.matcher(value.name()); step.find(); end = step.end()) {
            steps.add(
                    step.group(1) == null
                            ? new Step(null, Integer.parseInt(step.group(2)))
                            : new Step(step.group(1).replaceAll("(?s)\\\\(.)", "$1"), 0));
        }
        if (end < value.name().length()
                || steps.size() > YamlReader.MAX_DEPTH / 2
                || steps.stream().anyMatch(step -> step.index() > MAX_INDEX)) {
            problems.add(
                    Rule.VALUE_SYNTAX,
                    value.key(),
                    "this name is not a path to a value",
                    "write it like ingress.hosts[0].name, with indexes up to " + MAX_INDEX
                            + ", and \\. for a dot within a key");
            return Optional.empty();
        }
        return Optional.of(new ValuePath(steps));
    }

    /** The keys up to the first index. */
    public List<String> leadingKeys() {
        return steps.stream().map(Step::key).takeWhile(Objects::nonNull).toList();
    }

    /** Some values with one more. As in Helm, maps merge, a list grows to an index, and anything else is replaced. */
    public Mapping put(Mapping values, Node value) {
        return (Mapping) put(values, 0, value);
    }

    private Node put(@Nullable Node old, int depth, Node value) {
        Span at = value.span();
        if (depth == steps.size()) {
            return old instanceof Mapping below && value instanceof Mapping above
                    ? new ValueTree(at).merge(below).merge(above).toMapping()
                    : value;
        }
        Step step = steps.get(depth);
        if (step.key() == null) {
            var items = new ArrayList<Node>(old instanceof Sequence list ? list.items() : List.of());
            while (items.size() <= step.index()) {
                items.add(Scalar.computed("null", Scalar.Type.NULL, at));
            }
            items.set(step.index(), put(items.get(step.index()), depth + 1, value));
            return new Sequence(items, at);
        }
        var entries = new LinkedHashMap<String, Mapping.Entry>();
        if (old instanceof Mapping map) {
            map.entries().forEach(entry -> entries.put(entry.name(), entry));
        }
        Mapping.Entry inner = entries.get(step.key());
        entries.put(
                step.key(),
                new Mapping.Entry(
                        Scalar.computed(step.key(), Scalar.Type.TEXT, at),
                        put(inner == null ? null : inner.value(), depth + 1, value)));
        return new Mapping(List.copyOf(entries.values()), at);
    }
}
