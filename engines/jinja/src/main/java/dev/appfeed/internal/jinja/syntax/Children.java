package dev.appfeed.internal.jinja.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the children of a node. */
final class Children {
    private final List<Node> nodes = new ArrayList<>();

    static Children of(@Nullable Node first) {
        return new Children().and(first);
    }

    Children and(@Nullable Node node) {
        if (node != null) {
            nodes.add(node);
        }
        return this;
    }

    Children and(List<? extends Node> more) {
        nodes.addAll(more);
        return this;
    }

    List<Node> list() {
        return nodes;
    }
}
