package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.PyFunction;
import dev.appfeed.internal.jinja.python.PyInt;
import dev.appfeed.internal.jinja.python.PyNone;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyTuple;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives its items in turn, starting over after the last. */
final class Cycler implements PyObject {
    private final List<PyObject> items;
    private int position;

    Cycler(Call call) {
        call.bindPositional(1, Integer.MAX_VALUE);
        this.items = call.positional();
    }

    @Override
    public String typeName() {
        return "a cycler";
    }

    @Override
    public @Nullable PyObject attribute(String name) {
        return switch (name) {
            case "current" -> items.get(position);
            case "items" -> new PyTuple(items);
            case "pos" -> PyInt.of(position);
            case "next" -> new PyFunction(name, this::next);
            case "reset" -> new PyFunction(name, this::reset);
            default -> null;
        };
    }

    private PyObject next(Call call) {
        call.requireNoArguments();
        PyObject current = items.get(position);
        position = (position + 1) % items.size();
        return current;
    }

    private PyObject reset(Call call) {
        call.requireNoArguments();
        position = 0;
        return PyNone.NONE;
    }
}
