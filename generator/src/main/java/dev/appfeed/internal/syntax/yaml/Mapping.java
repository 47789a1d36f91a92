package dev.appfeed.internal.syntax.yaml;

import dev.appfeed.internal.problem.Span;
import java.util.List;
import java.util.Optional;

/** A YAML map, in file order. No two keys have the same text. */
public record Mapping(List<Entry> entries, Span span) implements Node {
    /** One key and its value. */
    public record Entry(Scalar key, Node value) {
        public String name() {
            return key.text();
        }
    }

    public Mapping {
        entries = IndexedEntries.ifMany(entries);
    }

    public Optional<Entry> entry(String name) {
        if (entries instanceof IndexedEntries many) {
            return many.named(name);
        }
        return entries.stream().filter(entry -> entry.name().equals(name)).findFirst();
    }

    /** The value of a key, unless it is absent or null. */
    public Optional<Node> get(String name) {
        return entry(name).map(Entry::value).filter(value -> !value.isNull());
    }

    public Optional<Mapping> mapping(String name) {
        return get(name).filter(Mapping.class::isInstance).map(Mapping.class::cast);
    }

    public Optional<Scalar> scalar(String name) {
        return get(name).filter(Scalar.class::isInstance).map(Scalar.class::cast);
    }

    public Optional<String> text(String name) {
        return scalar(name).map(Scalar::text);
    }

    /** The maps in the list under a key. */
    public List<Mapping> mappings(String name) {
        return get(name).orElse(this) instanceof Sequence list
                ? list.items().stream()
                        .filter(Mapping.class::isInstance)
                        .map(Mapping.class::cast)
                        .toList()
                : List.of();
    }

    @Override
    public String describe() {
        return "a map";
    }
}
