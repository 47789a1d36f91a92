package dev.appfeed.internal.jinja.python;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Python's ways to write the magnitude of a float, all rounded from its exact value. */
final class FloatNotation {
    private static final int LOWEST_FIXED_EXPONENT = -4;
    private static final int REPR_FIXED_DIGITS = 16;

    private FloatNotation() {}

    /** The fewest digits that read back as the same float, which Java 17's own conversion does not always find. */
    static String shortest(double magnitude) {
        BigDecimal exact = new BigDecimal(magnitude);
        for (int digits = 1; ; digits++) {
            // Above a power of two, floats are further apart, so rounding up can succeed where the nearest fails.
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
                BigDecimal candidate = exact.round(new MathContext(digits, mode));
                if (PyFloat.nearest(candidate) == magnitude) {
                    return compact(candidate, REPR_FIXED_DIGITS, true);
                }
            }
        }
    }

    /** Writes in the style of a format type: {@code e}, {@code f} or {@code g}, in either case. */
    static String styled(BigDecimal magnitude, char type, int precision) {
        String text = switch (Character.toLowerCase(type)) {
            case 'f' -> magnitude.setScale(precision, RoundingMode.HALF_EVEN).toPlainString();
            case 'e' -> scientific(significant(magnitude, precision + 1), precision);
            default -> compact(significant(magnitude, precision), Math.max(1, precision), false);
        };
        return Character.isUpperCase(type) ? text.toUpperCase(Locale.ROOT) : text;
    }

    /** For a format with a precision but no type. */
    static String untyped(BigDecimal magnitude, int precision) {
        return compact(significant(magnitude, precision), Math.max(1, precision) - 1, true);
    }

    private static BigDecimal significant(BigDecimal magnitude, int digits) {
        return magnitude.round(new MathContext(Math.max(1, digits), RoundingMode.HALF_EVEN));
    }

    private static String compact(BigDecimal rounded, int fixedDigits, boolean keepPoint) {
        BigDecimal stripped = rounded.stripTrailingZeros();
        int exponent = exponent(stripped);
        if (exponent < LOWEST_FIXED_EXPONENT || exponent >= fixedDigits) {
            return scientific(stripped, stripped.precision() - 1);
        }
        return stripped.toPlainString() + (keepPoint && stripped.scale() <= 0 ? ".0" : "");
    }

    private static String scientific(BigDecimal rounded, int places) {
        int exponent = exponent(rounded);
        BigDecimal significand = rounded.scaleByPowerOfTen(-exponent).setScale(places, RoundingMode.UNNECESSARY);
        return significand.toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static int exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    }
}
