package dev.appfeed.internal.jinja.python;

import org.jspecify.annotations.Nullable;

/** Jinja2's dot and brackets: each tries its own kind of access, then the other, and then gives undefined. */
public final class Lookup {
    private Lookup() {}

    public static PyObject dot(PyObject owner, String name, Budget budget) {
        PyObject found = attribute(owner, name);
        return orUndefined(found != null ? found : owner.item(PyStr.of(name), budget));
    }

    public static PyObject brackets(PyObject owner, PyObject key, Budget budget) {
        PyObject found = owner.item(key, budget);
        return orUndefined(found == null && key instanceof PyStr name ? attribute(owner, name.str(budget)) : found);
    }

    public static PyObject attributeOnly(PyObject owner, String name) {
        return orUndefined(attribute(owner, name));
    }

    public static PyError internalAttribute() {
        return PyError.unsupported("Python's internal attributes, whose names start with an underscore");
    }

    private static @Nullable PyObject attribute(PyObject owner, String name) {
        if (name.startsWith("__")) {
            throw internalAttribute();
        }
        return owner.attribute(name);
    }

    private static PyObject orUndefined(@Nullable PyObject found) {
        return found == null ? PyUndefined.VALUE : found;
    }
}
