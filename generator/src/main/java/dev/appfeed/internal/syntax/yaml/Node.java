package dev.appfeed.internal.syntax.yaml;

import dev.appfeed.internal.problem.Span;

/** A YAML value, with aliases and merge keys already resolved. */
public sealed interface Node permits Scalar, Sequence, Mapping {
    Span span();

    /** What it is, in the words of a message: "a list", "a number". */
    String describe();

    default boolean isNull() {
        return this instanceof Scalar scalar && scalar.type() == Scalar.Type.NULL;
    }
}
