package dev.appfeed.internal.jinja.python;

import java.math.BigDecimal;
import java.math.MathContext;

/** Arithmetic on floats; the divisor is not zero. */
final class FloatArithmetic {
    private static final MathContext WIDE = new MathContext(50);
    private static final int MAX_EXPONENT = 2000;
    private static final int POWER_COST = 200;

    /** C libraries agree on a power unless it lies nearly halfway between two floats. */
    private static final BigDecimal SAFE_ULPS = new BigDecimal("0.47");

    private FloatArithmetic() {}

    static PyFloat apply(Operator operator, double a, double b, Budget budget) {
        return new PyFloat(
                switch (operator) {
                    case ADD -> a + b;
                    case SUBTRACT -> a - b;
                    case MULTIPLY -> a * b;
                    case DIVIDE -> a / b;
                    case FLOOR_DIVIDE -> floorDivide(a, b);
                    case MODULO -> modulo(a, b);
                    case POWER -> power(a, b, budget);
                });
    }

    private static double modulo(double a, double b) {
        double remainder = a % b;
        if (remainder == 0) {
            return Math.copySign(0, b);
        }
        return (remainder < 0) == (b < 0) ? remainder : remainder + b;
    }

    private static double floorDivide(double a, double b) {
        double remainder = a % b;
        double quotient = (a - remainder) / b;
        if (remainder != 0 && (remainder < 0) != (b < 0)) {
            quotient -= 1;
        }
        if (quotient == 0) {
            return Math.copySign(0, a / b);
        }
        double floor = Math.floor(quotient);
        return quotient - floor > 0.5 ? floor + 1 : floor;
    }

    private static double power(double base, double exponent, Budget budget) {
        if (base == 0 && exponent < 0) {
            throw PyError.divisionByZero();
        }
        if (base == 0 || base == 1) {
            return Math.pow(base, exponent);
        }
        budget.spend(POWER_COST);
        BigDecimal precise = precisePower(new BigDecimal(base).round(WIDE), exponent);
        PyFloat nearest = new PyFloat(PyFloat.nearest(precise));
        if (!nearest.isTrue()) {
            throw inexactPower();
        }
        BigDecimal gap = new BigDecimal(Math.ulp(Math.nextDown(Math.abs(nearest.value()))));
        if (precise.subtract(nearest.exact()).abs().compareTo(gap.multiply(SAFE_ULPS)) > 0) {
            throw inexactPower();
        }
        return nearest.value();
    }

    private static BigDecimal precisePower(BigDecimal base, double exponent) {
        if (exponent == Math.rint(exponent) && Math.abs(exponent) <= MAX_EXPONENT) {
            return base.pow((int) exponent, WIDE);
        }
        if (exponent == 0.5 && base.signum() > 0) {
            return base.sqrt(WIDE);
        }
        throw inexactPower();
    }

    private static PyError inexactPower() {
        return PyError.unsupported("this power of a float, whose last digit can differ between machines");
    }
}
