package dev.appfeed.internal.jinja.python;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Arithmetic in Python's default decimal context. Unlike for integers, division rounds towards zero. */
final class DecimalArithmetic {
    static final MathContext CONTEXT = new MathContext(28, RoundingMode.HALF_EVEN);
    private static final int MAX_EXPONENT = 100;

    private DecimalArithmetic() {}

    static PyDecimal apply(Operator operator, PyNumber left, PyNumber right) {
        BigDecimal a = left.exact();
        BigDecimal b = right.exact();
        boolean signsDiffer = left.isNegative() != right.isNegative();
        return switch (operator) {
            case ADD -> rounded(a.add(b), left.isNegative() && right.isNegative());
            case SUBTRACT -> rounded(a.subtract(b), left.isNegative() && !right.isNegative());
            case MULTIPLY -> rounded(a.multiply(b), signsDiffer);
            case DIVIDE -> rounded(a.divide(b, CONTEXT), signsDiffer);
            case FLOOR_DIVIDE -> rounded(wholeQuotient(a, b), signsDiffer);
            case MODULO -> rounded(a.subtract(wholeQuotient(a, b).multiply(b)), left.isNegative());
            case POWER -> power(left, b);
        };
    }

    /** Rounds to the context's precision; {@code negativeIfZero} is the sign that a zero result has. */
    static PyDecimal rounded(BigDecimal exact, boolean negativeIfZero) {
        return new PyDecimal(exact.round(CONTEXT), exact.signum() == 0 ? negativeIfZero : exact.signum() < 0, null);
    }

    static BigDecimal requireFits(BigDecimal result) {
        if (result.precision() > CONTEXT.getPrecision()) {
            throw PyError.value("the result needs more than the 28 digits that a decimal number has");
        }
        return result;
    }

    private static BigDecimal wholeQuotient(BigDecimal a, BigDecimal b) {
        return requireFits(a.divide(b, 0, RoundingMode.DOWN));
    }

    private static PyDecimal power(PyNumber base, BigDecimal exponent) {
        if (!base.isTrue() && exponent.signum() <= 0) {
            throw PyError.value("a decimal zero has only positive powers");
        }
        int count = exponent.intValue();
        if (count >= 0
                && count <= MAX_EXPONENT
                && exponent.compareTo(BigDecimal.valueOf(count)) == 0
                && base.exact().precision() <= CONTEXT.getPrecision()) {
            BigDecimal exact = base.isTrue() ? base.exact().pow(count) : BigDecimal.ZERO;
            if (exact.precision() <= CONTEXT.getPrecision()) {
                return rounded(exact, base.isNegative() && count % 2 == 1);
            }
        }
        throw PyError.unsupported("a power of a decimal number that is negative, fractional or rounded")
                .withHint("convert it first with `| int` or `| float`");
    }
}
