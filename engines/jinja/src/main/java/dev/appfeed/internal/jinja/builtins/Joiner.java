package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.PyCallable;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;

/** Gives its separator on every call but the first. */
final class Joiner implements PyCallable {
    private final PyObject separator;
    private boolean used;

    Joiner(Call call) {
        this.separator = call.bind(0, "sep").get(0, PyStr.of(", "));
    }

    @Override
    public String typeName() {
        return "a joiner";
    }

    @Override
    public PyObject call(Call call) {
        call.requireNoArguments();
        PyObject result = used ? separator : PyStr.EMPTY;
        used = true;
        return result;
    }
}
