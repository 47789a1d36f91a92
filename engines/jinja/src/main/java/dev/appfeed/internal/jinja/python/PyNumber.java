package dev.appfeed.internal.jinja.python;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A finite number. Infinities and NaN are refused where they would arise. */
public sealed interface PyNumber extends PyObject permits PyIntegral, PyFloat, PyDecimal {
    BigDecimal exact();

    /** Python's {@code float()}. */
    double toDouble();

    /** Whether it has a minus sign, as a float or decimal zero can. */
    boolean isNegative();

    /** The steps that an operation on this number is worth. */
    int cost();

    default PyInt toInt(RoundingMode rounding) {
        return new PyInt(exact().setScale(0, rounding).toBigInteger());
    }

    @Override
    default @Nullable PyObject attribute(String name) {
        if (NumberAttributes.of(this).contains(name)) {
            throw PyFunction.unsupportedMethod(name, this).withHint("use a filter such as `int`, `round` or `format`");
        }
        return null;
    }
}
