package dev.appfeed.internal.jinja;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A variable's value, or a constant in a condition. */
public sealed interface Value {
    record Text(String value) implements Value {}

    record Bool(boolean value) implements Value {}

    record Int(BigInteger value) implements Value {}

    /**
     * Python's {@code decimal.Decimal}, which is what a number variable is.
     *
     * @param spelling as the user typed it, if it was typed
     */
    record Decimal(BigDecimal value, @Nullable String spelling) implements Value {}

    /** Stands for a value whose error was reported elsewhere. An expression that uses it fails without a new error. */
    record Unknown() implements Value {}
}
