package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.Lookup;
import dev.appfeed.internal.jinja.python.PyDict;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.PyUnknown;
import org.jspecify.annotations.Nullable;

/** Holds attributes that {@code set} can change from inside a loop. */
public final class Namespace implements PyObject {
    private final PyDict attributes;
    private final Budget budget;

    Namespace(Call call) {
        this.attributes = new PyDict().update(call);
        this.budget = call.budget();
    }

    public void set(String name, PyObject value) {
        attributes.put(PyStr.of(name), value, budget);
    }

    @Override
    public String typeName() {
        return "a namespace";
    }

    @Override
    public @Nullable PyObject attribute(String name) {
        if (name.startsWith("_Namespace")) {
            throw Lookup.internalAttribute();
        }
        PyObject value = attributes.get(PyStr.of(name), budget);
        return value == null ? null : PyUnknown.requireKnown(value);
    }
}
