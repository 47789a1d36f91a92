package dev.appfeed.internal.jinja.python;

import java.math.BigInteger;

/** A boolean. */
public enum PyBool implements PyIntegral {
    FALSE,
    TRUE;

    public static PyBool of(boolean value) {
        return value ? TRUE : FALSE;
    }

    @Override
    public BigInteger value() {
        return this == TRUE ? BigInteger.ONE : BigInteger.ZERO;
    }

    @Override
    public String typeName() {
        return "a boolean";
    }

    @Override
    public String repr(Budget budget) {
        return this == TRUE ? "True" : "False";
    }
}
