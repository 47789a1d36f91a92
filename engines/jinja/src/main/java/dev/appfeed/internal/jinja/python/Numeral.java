package dev.appfeed.internal.jinja.python;

import java.util.Locale;

/**
 * A formatted number before it is padded.
 *
 * @param prefix such as {@code 0x}
 */
record Numeral(boolean negative, String prefix, String digits) {
    private static final int DEFAULT_PRECISION = 6;
    private static final int MAX_SIZE_DIGITS = 9;

    static Numeral whole(PyIntegral number, char type, boolean prefixed) {
        int radix = switch (type) {
            case 'b' -> 2;
            case 'o' -> 8;
            case 'x', 'X' -> 16;
            default -> 10;
        };
        String digits = number.value().abs().toString(radix);
        return new Numeral(
                number.isNegative(),
                prefixed && radix != 10 ? "0" + type : "",
                type == 'X' ? digits.toUpperCase(Locale.ROOT) : digits);
    }

    /** A negative precision is the default one. */
    static Numeral real(PyNumber number, char type, int precision, boolean alternate, Budget budget) {
        if (alternate) {
            throw PyError.unsupported("`#` in the format of a fraction");
        }
        if (precision > PyInt.MAX_DIGITS) {
            throw PyInt.tooLarge();
        }
        int places = precision < 0 ? DEFAULT_PRECISION : precision;
        budget.spend((long) places + number.cost());
        return new Numeral(
                number.isNegative(), "", FloatNotation.styled(number.exact().abs(), type, places));
    }

    /** Reads a width or precision. One too long to read is too large for any budget. */
    static int size(String digits) {
        if (digits.length() > MAX_SIZE_DIGITS) {
            return Integer.MAX_VALUE;
        }
        return digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }

    Numeral atLeast(int digitCount, Budget budget) {
        return withDigits(Strings.pad(digits, digitCount, "0", Strings.Side.LEFT, budget));
    }

    Numeral withDigits(String newDigits) {
        return new Numeral(negative, prefix, newDigits);
    }

    /** What stands before the digits, and before any zeros that pad them. */
    String lead(String positiveSign) {
        return (negative ? "-" : positiveSign) + prefix;
    }
}
