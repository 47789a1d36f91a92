package dev.appfeed.internal.jinja.python;

import java.util.ArrayList;
import java.util.List;

/** A value that a loop can go through. */
public interface PyIterable extends PyObject {
    Cursor iterate(Budget budget);

    static PyIterable from(PyObject value) {
        if (value instanceof PyIterable iterable) {
            return iterable;
        }
        PyError error = PyError.type(value.typeName() + " has no items to go through");
        if (value instanceof PyCallable) {
            throw error.withHint("call it by adding `()`");
        }
        throw value instanceof PyNumber ? error.withHint("to count, write `range(count | int)`") : error;
    }

    /** Python's {@code list(value)}, as a list that the caller may change. */
    static List<PyObject> collect(PyObject value, Budget budget) {
        return from(value).iterate(budget).drain(budget);
    }

    /** The items of a value that is assigned to {@code count} names. */
    static List<PyObject> unpack(PyObject value, int count, Budget budget) {
        Cursor cursor = from(value).iterate(budget);
        List<PyObject> items = new ArrayList<>();
        for (PyObject item = cursor.next(); item != null; item = items.size() > count ? null : cursor.next()) {
            items.add(item);
        }
        if (items.size() != count) {
            throw PyError.value("too " + (items.size() < count ? "few" : "many") + " items to unpack into " + count);
        }
        return items;
    }
}
