package dev.appfeed.internal.jinja.python;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list or a tuple. */
public sealed interface PySequence extends PyCollection permits PyList, PyTuple {
    List<PyObject> items();

    /** Another sequence of the same type, which takes over the list. */
    PySequence with(List<PyObject> newItems);

    default boolean hasTypeOf(PySequence other) {
        return (this instanceof PyList) == (other instanceof PyList);
    }

    @Override
    default boolean isTrue() {
        return !items().isEmpty();
    }

    @Override
    default int length(Budget budget) {
        return items().size();
    }

    @Override
    default @Nullable PyObject item(PyObject key, Budget budget) {
        return at(Slice.position(key, items().size()));
    }

    @Override
    default Cursor iterate(Budget budget) {
        return Cursor.indexed(0, 1, budget, this::at);
    }

    @Override
    default Cursor reversed(Budget budget) {
        return Cursor.indexed(items().size() - 1, -1, budget, this::at);
    }

    @Override
    default String repr(Budget budget) {
        String inside = budget.nested(() -> Strings.join(", ", iterate(budget), item -> item.repr(budget), budget));
        if (this instanceof PyList) {
            return "[" + inside + "]";
        }
        return "(" + inside + (items().size() == 1 ? ",)" : ")");
    }

    private @Nullable PyObject at(int index) {
        return index >= 0 && index < items().size() ? items().get(index) : null;
    }
}
