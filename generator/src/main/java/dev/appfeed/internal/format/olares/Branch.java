package dev.appfeed.internal.format.olares;

import dev.appfeed.internal.model.ValueTree;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.source.yaml.Mapping;
import dev.appfeed.internal.source.yaml.Node;
import dev.appfeed.internal.source.yaml.Sequence;
import java.util.List;
import java.util.stream.Stream;

/** A map within a {@link ValueTree}, to write into. */
record Branch(ValueTree tree, List<String> path) {
    static Branch root(Span at) {
        return new Branch(new ValueTree(at), List.of());
    }

    /** The map under a key. It exists from now on, as a template fails on reading from one that does not. */
    Branch map(String key) {
        put(key, new Mapping(List.of(), tree.toMapping().span()));
        return new Branch(tree, pathTo(key));
    }

    Branch text(String key, String text) {
        return put(key, tree.text(text));
    }

    Branch number(String key, long number) {
        return put(key, tree.number(number));
    }

    Branch flag(String key, boolean flag) {
        return put(key, tree.flag(flag));
    }

    Branch list(String key, List<? extends Node> items) {
        return put(key, new Sequence(List.copyOf(items), tree.toMapping().span()));
    }

    Branch put(String key, Node value) {
        tree.put(pathTo(key), value);
        return this;
    }

    /** The whole tree. */
    Mapping toMapping() {
        return tree.toMapping();
    }

    private List<String> pathTo(String key) {
        return Stream.concat(path.stream(), Stream.of(key)).toList();
    }
}
