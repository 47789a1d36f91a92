package dev.appfeed.internal.jinja.syntax;

import java.util.List;
import java.util.function.Consumer;

/** A part of the tree. */
public sealed interface Node permits Expression, Statement {
    /** For a statement with a body, its opening tag. */
    Span span();

    /** The expressions and statements directly inside, in source order. */
    List<Node> children();

    /** Visits this node and then everything inside it, in source order. */
    default void walk(Consumer<Node> visitor) {
        visitor.accept(this);
        for (Node child : children()) {
            child.walk(visitor);
        }
    }
}
