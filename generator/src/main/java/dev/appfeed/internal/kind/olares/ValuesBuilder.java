package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Sequence;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import java.util.List;
import java.util.stream.Stream;

/** A map within a {@link ValueTree}, to write into. */
record ValuesBuilder(ValueTree tree, List<String> path) {
    static ValuesBuilder root(Span at) {
        return new ValuesBuilder(new ValueTree(at), List.of());
    }

    /** The map under a key. It exists from now on, as a template fails on reading from one that does not. */
    ValuesBuilder map(String key) {
        put(key, new Mapping(List.of(), tree.toMapping().span()));
        return new ValuesBuilder(tree, pathTo(key));
    }

    ValuesBuilder text(String key, String text) {
        return put(key, tree.text(text));
    }

    ValuesBuilder number(String key, long number) {
        return put(key, tree.number(number));
    }

    ValuesBuilder flag(String key, boolean flag) {
        return put(key, tree.flag(flag));
    }

    ValuesBuilder list(String key, List<? extends Node> items) {
        return put(key, new Sequence(List.copyOf(items), tree.toMapping().span()));
    }

    ValuesBuilder put(String key, Node value) {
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
