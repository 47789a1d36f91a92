package dev.appfeed.internal.jinja.python;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tuple.
 *
 * @param fields names for the items, if it is a named tuple
 */
public record PyTuple(List<PyObject> items, List<String> fields) implements PySequence {
    public PyTuple(List<PyObject> items) {
        this(items, List.of());
    }

    public static PyTuple of(PyObject... items) {
        return new PyTuple(List.of(items));
    }

    @Override
    public PyTuple with(List<PyObject> newItems) {
        return new PyTuple(newItems);
    }

    @Override
    public String typeName() {
        return "a tuple";
    }

    @Override
    public @Nullable PyObject attribute(String name) {
        if (!fields.isEmpty() && name.startsWith("_")) {
            throw Lookup.internalAttribute();
        }
        return fields.contains(name) ? items.get(fields.indexOf(name)) : SequenceMethods.find(this, name);
    }
}
