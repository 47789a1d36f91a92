package dev.appfeed.internal.jinja.python;

import org.jspecify.annotations.Nullable;

/**
 * Jinja2's default undefined value: empty when printed, tested or looped over, and an error in any other use.
 *
 * @param origin the source text that gave it, once the interpreter has seen it
 */
public record PyUndefined(@Nullable String origin) implements PyCollection, PyCallable {
    public static final PyUndefined VALUE = new PyUndefined(null);

    public PyError error() {
        return PyError.value((origin == null ? "a value" : "`" + origin + "`") + " is undefined")
                .withHint("test it with `is defined`, or give it a fallback with `| default(...)`");
    }

    @Override
    public String typeName() {
        return "an undefined value";
    }

    @Override
    public boolean isTrue() {
        return false;
    }

    @Override
    public String repr(Budget budget) {
        return "Undefined";
    }

    @Override
    public String str(Budget budget) {
        return "";
    }

    @Override
    public PyObject attribute(String name) {
        throw error();
    }

    @Override
    public PyObject item(PyObject key, Budget budget) {
        throw error();
    }

    @Override
    public PyObject call(Call call) {
        throw error();
    }

    @Override
    public int length(Budget budget) {
        return 0;
    }

    @Override
    public Cursor iterate(Budget budget) {
        return () -> null;
    }

    @Override
    public Cursor reversed(Budget budget) {
        return iterate(budget);
    }
}
