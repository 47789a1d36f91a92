package dev.appfeed.internal.jinja.python;

import org.jspecify.annotations.Nullable;

/** A run-time value. All that a template can do with one is spelled out here, so it can reach no Java object. */
public interface PyObject {
    /** The type in an author's words, with its article: "a list". */
    String typeName();

    default boolean isTrue() {
        return true;
    }

    /** Python's {@code repr()}, which for most other objects holds a memory address. */
    default String repr(Budget budget) {
        throw notPrintable();
    }

    /** Python's {@code str()}. */
    default String str(Budget budget) {
        return repr(budget);
    }

    /** Python's {@code getattr()}, or null where that raises {@code AttributeError}. */
    default @Nullable PyObject attribute(String name) {
        return null;
    }

    /** Python's {@code self[key]}, or null where that raises a lookup or type error. */
    default @Nullable PyObject item(PyObject key, Budget budget) {
        return null;
    }

    default PyError notPrintable() {
        PyError error = PyError.unsupported("printing " + typeName());
        if (this instanceof PyCallable) {
            return error.withHint("call it by adding `()`");
        }
        return error.withHint(
                this instanceof PyIterable ? "add `| list` or `| join(\",\")`" : "print one of its attributes");
    }
}
