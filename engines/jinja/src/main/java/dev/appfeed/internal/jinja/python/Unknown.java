package dev.appfeed.internal.jinja.python;

/** What a name holds when its value could not be had. Reading it fails without another report. */
public enum Unknown implements PyObject {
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
