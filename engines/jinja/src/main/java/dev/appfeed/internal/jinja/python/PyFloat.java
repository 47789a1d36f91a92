package dev.appfeed.internal.jinja.python;

import java.math.BigDecimal;

/** A finite float. */
public record PyFloat(double value) implements PyNumber {
    public PyFloat {
        if (!Double.isFinite(value)) {
            throw notFinite();
        }
    }

    static PyError notFinite() {
        return PyError.unsupported("floats that are infinite or not a number");
    }

    static double nearest(BigDecimal exact) {
        return Double.parseDouble(exact.toString());
    }

    @Override
    public String typeName() {
        return "a float";
    }

    @Override
    public boolean isTrue() {
        return value != 0;
    }

    @Override
    public BigDecimal exact() {
        return new BigDecimal(value);
    }

    @Override
    public double toDouble() {
        return value;
    }

    @Override
    public boolean isNegative() {
        return Math.copySign(1, value) < 0;
    }

    @Override
    public int cost() {
        return value == 0 ? 1 : 4 + Math.abs(Math.getExponent(value)) / 4;
    }

    @Override
    public String repr(Budget budget) {
        budget.spend(16L * cost());
        return (isNegative() ? "-" : "") + FloatNotation.shortest(Math.abs(value));
    }
}
