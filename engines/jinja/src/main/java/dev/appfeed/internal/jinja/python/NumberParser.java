package dev.appfeed.internal.jinja.python;

import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Python's {@code int(text, base)} and {@code float(text)}. Each gives null where Python raises a value error. */
public final class NumberParser {
    private static final Pattern FLOAT = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[+-]?+\\d++)?+");
    private static final Pattern NOT_FINITE = Pattern.compile("[+-]?(?:inf|infinity|nan)");
    private static final Pattern STRAY_UNDERSCORE = Pattern.compile("(?<!\\d)_|_(?!\\d)");

    private NumberParser() {}

    public static @Nullable PyInt parseInt(String text, int base) {
        String signed = normalize(text);
        boolean negative = signed.startsWith("-");
        String digits = negative || signed.startsWith("+") ? signed.substring(1) : signed;
        int radix = base == 0 ? 10 : base;
        int prefixRadix = prefixRadix(digits);
        boolean prefixed = prefixRadix != 0 && (base == 0 || base == prefixRadix);
        if (prefixed) {
            radix = prefixRadix;
            digits = digits.substring(digits.startsWith("_", 2) ? 3 : 2);
        }
        if (!areDigits(digits, radix)) {
            return null;
        }
        if (digits.length() > PyInt.MAX_DIGITS) {
            throw PyInt.tooLarge();
        }
        BigInteger value = new BigInteger(digits.replace("_", ""), radix);
        if (base == 0 && !prefixed && digits.startsWith("0") && value.signum() != 0) {
            return null;
        }
        return new PyInt(negative ? value.negate() : value);
    }

    public static @Nullable PyFloat parseFloat(String text) {
        String normal = normalize(text);
        if (NOT_FINITE.matcher(normal).matches()) {
            throw PyFloat.notFinite();
        }
        String digits = normal.replace("_", "");
        if (STRAY_UNDERSCORE.matcher(normal).find() || !FLOAT.matcher(digits).matches()) {
            return null;
        }
        return new PyFloat(Double.parseDouble(digits));
    }

    private static int prefixRadix(String digits) {
        if (digits.length() < 2 || digits.charAt(0) != '0') {
            return 0;
        }
        return switch (digits.charAt(1)) {
            case 'b' -> 2;
            case 'o' -> 8;
            case 'x' -> 16;
            default -> 0;
        };
    }

    private static boolean areDigits(String digits, int radix) {
        return !digits.isEmpty()
                && !digits.startsWith("_")
                && !digits.endsWith("_")
                && !digits.contains("__")
                && digits.chars().allMatch(c -> c == '_' || Character.digit(c, radix) >= 0);
    }

    /** Lower-case ASCII without surrounding space. Python reads the digits of every script. */
    private static String normalize(String text) {
        StringBuilder ascii = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Characters.isSpace(c)) {
                // The four separator controls are space everywhere but here.
                ascii.append(c >= 0x1c && c <= 0x1f ? '?' : ' ');
            } else if (c < 0x80) {
                ascii.append(Character.toLowerCase((char) c));
            } else {
                ascii.append(Character.isDigit(Characters.known(c)) ? (char) ('0' + Character.digit(c, 10)) : '?');
            }
        });
        return ascii.toString().strip();
    }
}
