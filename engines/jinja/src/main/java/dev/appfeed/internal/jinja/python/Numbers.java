package dev.appfeed.internal.jinja.python;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Operations on one number. */
public final class Numbers {
    private Numbers() {}

    public static PyNumber require(String subject, PyObject value, Budget budget) {
        if (value instanceof PyNumber number) {
            budget.spend(number.cost());
            return number;
        }
        PyError error = PyError.expected(subject, "a number", value);
        throw value instanceof PyStr ? error.withHint("convert it first with `| int` or `| float`") : error;
    }

    /** Unary plus or minus, either of which makes a boolean an integer and rounds a decimal. */
    public static PyNumber signed(PyNumber number, boolean negate) {
        if (number instanceof PyIntegral integer) {
            return new PyInt(negate ? integer.value().negate() : integer.value());
        }
        if (number instanceof PyFloat real) {
            return negate ? new PyFloat(-real.value()) : real;
        }
        return DecimalArithmetic.rounded(negate ? number.exact().negate() : number.exact(), false);
    }

    /** Python's {@code round(number, places)}: halves go to the even neighbour, and the type is kept. */
    public static PyNumber round(PyNumber number, int places, Budget budget) {
        if (Math.abs(places) > PyInt.MAX_DIGITS) {
            throw PyInt.tooLarge();
        }
        budget.spend(Math.abs(places));
        BigDecimal rounded = number.exact().setScale(places, RoundingMode.HALF_EVEN);
        if (number instanceof PyIntegral) {
            return new PyInt(rounded.toBigInteger());
        }
        if (number instanceof PyFloat) {
            return new PyFloat(Math.copySign(PyFloat.nearest(rounded), number.toDouble()));
        }
        return DecimalArithmetic.rounded(DecimalArithmetic.requireFits(rounded), number.isNegative());
    }
}
