package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyUnknown;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that one scope has bound so far in a rendering. */
final class Scope {
    private final Map<String, PyObject> values = new HashMap<>();
    private final @Nullable Scope outer;

    /** Inside a block, the scope whose names it reads as if they were variables. */
    private final @Nullable Scope context;

    private PyObject bodyText = PyUnknown.VALUE;
    private boolean ended;

    private Scope(@Nullable Scope outer, @Nullable Scope context) {
        this.outer = outer;
        this.context = context;
    }

    static Scope topLevel() {
        return new Scope(null, null);
    }

    Scope inner() {
        return new Scope(this, context);
    }

    Scope block(boolean scoped) {
        return new Scope(null, scoped ? this : context != null ? context : outermost());
    }

    private Scope outermost() {
        return outer == null ? this : outer.outermost();
    }

    void bind(String name, PyObject value) {
        values.put(name, value);
    }

    /** Looks here and in the scopes around, up to the nearest block. */
    @Nullable
    PyObject find(String name) {
        if (ended) {
            // Jinja2 clears or reuses the variables of a scope that has ended.
            throw PyError.unsupported("using a macro or loop outside the tag that it was made in");
        }
        PyObject value = values.get(name);
        return value != null || outer == null ? value : outer.find(name);
    }

    @Nullable
    PyObject findInContext(String name) {
        if (context == null) {
            return null;
        }
        PyObject value = context.find(name);
        return value != null ? value : context.findInContext(name);
    }

    /** What the body of a filter or set block gave. */
    PyObject bodyText() {
        return bodyText;
    }

    void setBodyText(PyObject text) {
        bodyText = text;
    }

    void end() {
        ended = true;
        values.clear();
    }
}
