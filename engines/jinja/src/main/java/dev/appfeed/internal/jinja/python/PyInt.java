package dev.appfeed.internal.jinja.python;

import java.math.BigInteger;

/** An integer, short of the 4300 digits beyond which Python refuses to print one. */
public record PyInt(BigInteger value) implements PyIntegral {
    public static final String TYPE_NAME = "an integer";
    static final int MAX_DIGITS = 4000;
    static final int MAX_BITS = 13_288;

    public PyInt {
        if (value.bitLength() > MAX_BITS) {
            throw tooLarge();
        }
    }

    public static PyInt of(long value) {
        return new PyInt(BigInteger.valueOf(value));
    }

    static PyError tooLarge() {
        return PyError.limit("a number has more than the limit of " + MAX_DIGITS + " digits");
    }

    @Override
    public String typeName() {
        return TYPE_NAME;
    }

    @Override
    public String repr(Budget budget) {
        budget.spend(cost());
        return value.toString();
    }
}
