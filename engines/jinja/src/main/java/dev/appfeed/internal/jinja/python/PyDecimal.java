package dev.appfeed.internal.jinja.python;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Python's {@code decimal.Decimal}.
 *
 * @param isNegative the sign, which a {@code BigDecimal} zero cannot hold
 * @param spelling as the user typed it; null once computed
 */
public record PyDecimal(
        BigDecimal value, boolean isNegative, @Nullable String spelling) implements PyNumber {
    public static PyDecimal typed(BigDecimal value, @Nullable String spelling) {
        return new PyDecimal(value, value.signum() < 0 || (spelling != null && spelling.startsWith("-")), spelling);
    }

    @Override
    public String typeName() {
        return "a decimal number";
    }

    @Override
    public boolean isTrue() {
        return value.signum() != 0;
    }

    /** Refuses a value such as 1e999999, which is cheap to hold but not to calculate with. */
    @Override
    public BigDecimal exact() {
        if (Math.abs((long) value.scale()) > PyInt.MAX_DIGITS
                || value.unscaledValue().bitLength() > PyInt.MAX_BITS) {
            throw PyInt.tooLarge();
        }
        return value;
    }

    @Override
    public double toDouble() {
        return new PyFloat(Math.copySign(PyFloat.nearest(exact()), isNegative ? -1 : 1)).value();
    }

    @Override
    public int cost() {
        return 4 + Math.abs(exact().scale()) / 2 + value.unscaledValue().bitLength() / 8;
    }

    @Override
    public String repr(Budget budget) {
        return "Decimal('" + str(budget) + "')";
    }

    /** Java and Python follow the same standard for writing a decimal. */
    @Override
    public String str(Budget budget) {
        budget.spend(cost());
        return (isNegative ? "-" : "") + value.abs();
    }
}
