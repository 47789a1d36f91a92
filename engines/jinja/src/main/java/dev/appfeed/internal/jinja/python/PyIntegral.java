package dev.appfeed.internal.jinja.python;

import java.math.BigDecimal;
import java.math.BigInteger;

/** An integer or a boolean, which Python counts as 0 or 1. */
public sealed interface PyIntegral extends PyNumber permits PyInt, PyBool {
    BigInteger value();

    /** The value as an index or a count, clamped to the range of {@code int}. */
    default int toIndex() {
        if (value().bitLength() >= Long.SIZE) {
            throw PyError.value("an integer is too large to be an index or a count");
        }
        return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, value().longValue()));
    }

    @Override
    default BigDecimal exact() {
        return new BigDecimal(value());
    }

    @Override
    default double toDouble() {
        double converted = value().doubleValue();
        if (Double.isInfinite(converted)) {
            throw PyError.value("an integer is too large to be a float");
        }
        return converted;
    }

    @Override
    default boolean isNegative() {
        return value().signum() < 0;
    }

    @Override
    default boolean isTrue() {
        return value().signum() != 0;
    }

    @Override
    default int cost() {
        return value().bitLength() / Long.SIZE * 24;
    }
}
