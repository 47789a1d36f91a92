package dev.appfeed.internal.jinja.python;

/** The value of a name whose assignment failed. Reading it fails without reporting a second error. */
public enum PyUnknown implements PyObject {
    VALUE;

    public static PyObject requireKnown(PyObject value) {
        if (value == VALUE) {
            throw PyError.unknown();
        }
        return value;
    }

    @Override
    public String typeName() {
        return "an unknown value";
    }
}
