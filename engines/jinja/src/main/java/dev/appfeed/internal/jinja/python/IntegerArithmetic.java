package dev.appfeed.internal.jinja.python;

import java.math.BigInteger;
import java.math.MathContext;

/** Arithmetic on integers. Division rounds towards minus infinity; the divisor is not zero. */
final class IntegerArithmetic {
    private static final int FLOAT_SIGNIFICAND_BITS = 53;

    /** Enough to write any number that lies halfway between two floats. */
    private static final int HALFWAY_DIGITS = 800;

    private IntegerArithmetic() {}

    static PyNumber apply(Operator operator, PyIntegral left, PyIntegral right, Budget budget) {
        BigInteger a = left.value();
        BigInteger b = right.value();
        return switch (operator) {
            case ADD -> new PyInt(a.add(b));
            case SUBTRACT -> new PyInt(a.subtract(b));
            case MULTIPLY -> new PyInt(a.multiply(b));
            case DIVIDE -> divide(left, right, budget);
            case FLOOR_DIVIDE -> new PyInt(a.subtract(floorMod(a, b)).divide(b));
            case MODULO -> new PyInt(floorMod(a, b));
            case POWER ->
                right.isNegative()
                        ? FloatArithmetic.apply(operator, left.toDouble(), right.toDouble(), budget)
                        : power(a, right.toIndex());
        };
    }

    private static BigInteger floorMod(BigInteger a, BigInteger b) {
        BigInteger remainder = a.remainder(b);
        return remainder.signum() * b.signum() < 0 ? remainder.add(b) : remainder;
    }

    private static PyFloat divide(PyIntegral left, PyIntegral right, Budget budget) {
        if (Math.max(left.value().bitLength(), right.value().bitLength()) <= FLOAT_SIGNIFICAND_BITS) {
            return new PyFloat(left.toDouble() / right.toDouble());
        }
        // Converting each operand first would round twice.
        MathContext context = new MathContext(HALFWAY_DIGITS + right.exact().precision());
        budget.spend(8L * context.getPrecision());
        double quotient = PyFloat.nearest(left.exact().divide(right.exact(), context));
        return new PyFloat(Math.copySign(quotient, left.isNegative() == right.isNegative() ? 1 : -1));
    }

    private static PyInt power(BigInteger base, int exponent) {
        if (exponent == Integer.MAX_VALUE || (base.abs().bitLength() - 1L) * exponent > PyInt.MAX_BITS) {
            throw PyInt.tooLarge();
        }
        return new PyInt(base.pow(exponent));
    }
}
