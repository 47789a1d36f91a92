package dev.appfeed.internal.jinja.python;

import org.jspecify.annotations.Nullable;

/** A value that can be called. */
public interface PyCallable extends PyObject {
    PyObject call(Call call);

    @Override
    default @Nullable PyObject attribute(String name) {
        throw PyError.unsupported("attributes of " + typeName()).withHint("call it first by adding `()`");
    }

    @Override
    default @Nullable PyObject item(PyObject key, Budget budget) {
        throw PyError.unsupported("items of " + typeName()).withHint("call it first by adding `()`");
    }
}
