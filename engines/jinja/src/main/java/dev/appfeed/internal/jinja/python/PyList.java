package dev.appfeed.internal.jinja.python;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list, which templates can change through its methods. */
public final class PyList implements PySequence {
    private final List<PyObject> items;

    /** Wraps a modifiable list without copying it. Its items must already be counted in the {@link Budget}. */
    public PyList(List<PyObject> items) {
        this.items = items;
    }

    @Override
    public List<PyObject> items() {
        return items;
    }

    @Override
    public PyList with(List<PyObject> newItems) {
        return new PyList(newItems);
    }

    @Override
    public String typeName() {
        return "a list";
    }

    @Override
    public @Nullable PyObject attribute(String name) {
        return SequenceMethods.find(this, name);
    }
}
