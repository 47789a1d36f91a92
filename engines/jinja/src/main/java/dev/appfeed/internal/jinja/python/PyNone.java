package dev.appfeed.internal.jinja.python;

/** Python's {@code None}. */
public enum PyNone implements PyObject {
    NONE;

    @Override
    public String typeName() {
        return "none";
    }

    @Override
    public boolean isTrue() {
        return false;
    }

    @Override
    public String repr(Budget budget) {
        return "None";
    }
}
