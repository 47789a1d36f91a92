package dev.appfeed.internal.syntax.yaml;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import java.util.regex.Pattern;

/** What an unquoted scalar means in YAML 1.1 as PyYAML reads it. SnakeYAML's resolver differs: it takes 1e3 too. */
public final class ScalarSyntax {
    /** Longer digit strings are text: they are no one's number, and converting them takes quadratic time. */
    private static final int LONGEST_NUMBER = 200;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final Set<String> TRUTHS = Set.of("true", "True", "TRUE", "yes", "Yes", "YES", "on", "On", "ON");
    private static final Set<String> FALSEHOODS =
            Set.of("false", "False", "FALSE", "no", "No", "NO", "off", "Off", "OFF");
    private static final Pattern INTEGER =
            Pattern.compile("[-+]?(0b_*[01][01_]*|0x_*\\p{XDigit}[\\p{XDigit}_]*|0[0-7_]*|[1-9][\\d_]*(:[0-5]?\\d)*)");
    private static final Pattern FLOAT = Pattern.compile("([-+]?\\d[\\d_]*\\.[\\d_]*|\\.\\d[\\d_]*)([eE][-+]\\d{1,4})?"
            + "|[-+]?\\d[\\d_]*(:[0-5]?\\d)+\\.[\\d_]*|[-+]?\\.(inf|Inf|INF)|\\.(nan|NaN|NAN)");

    private static final Pattern PLAIN_DECIMAL = Pattern.compile("0|[1-9]\\d*");
    private static final Pattern HUGE_EXPONENT = Pattern.compile("[eE][-+]?\\d{7}");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?\\.(inf|nan)");

    private ScalarSyntax() {}

    public static Scalar.Type typeOf(String plain) {
        if (NULLS.contains(plain)) {
            return Scalar.Type.NULL;
        }
        if (TRUTHS.contains(plain) || FALSEHOODS.contains(plain)) {
            return Scalar.Type.BOOLEAN;
        }
        if (plain.length() > LONGEST_NUMBER || "+-.0123456789".indexOf(plain.charAt(0)) < 0) {
            return Scalar.Type.TEXT;
        }
        if (INTEGER.matcher(plain).matches()) {
            return Scalar.Type.INTEGER;
        }
        return FLOAT.matcher(plain).matches() ? Scalar.Type.FLOAT : Scalar.Type.TEXT;
    }

    /** Whether a decimal number is still one after it is written as YAML and read again. */
    static boolean staysNumber(String decimal) {
        return decimal.length() <= LONGEST_NUMBER
                && !HUGE_EXPONENT.matcher(decimal).find()
                && typeOf(spell(new BigDecimal(decimal))) != Scalar.Type.TEXT;
    }

    static boolean isTrue(String text) {
        return TRUTHS.contains(text);
    }

    static boolean isFinite(String number) {
        return !NOT_FINITE.matcher(number).matches();
    }

    /** The value of an integer or a finite float. */
    static BigDecimal number(String text) {
        if (PLAIN_DECIMAL.matcher(text).matches()) {
            return new BigDecimal(text);
        }
        BigDecimal value = unsigned(text.replace("_", "").replaceFirst("^[-+]", ""));
        return text.startsWith("-") ? value.negate() : value;
    }

    private static BigDecimal unsigned(String digits) {
        if (digits.startsWith("0x") || digits.startsWith("0b")) {
            return new BigDecimal(new BigInteger(digits.substring(2), digits.charAt(1) == 'x' ? 16 : 2));
        }
        if (digits.matches("0[0-7]+")) {
            return new BigDecimal(new BigInteger(digits, 8));
        }
        String[] places = digits.split(":", -1);
        BigDecimal value = new BigDecimal(places[0]);
        for (int i = 1; i < places.length; i++) {
            value = value.multiply(BigDecimal.valueOf(60)).add(new BigDecimal(places[i]));
        }
        return value;
    }

    /** A spelling that every YAML and JSON reader takes as this number. */
    static String spell(BigDecimal number) {
        if (Math.abs(number.scale()) <= LONGEST_NUMBER / 4) {
            return number.toPlainString();
        }
        // YAML 1.1 wants a point and a signed exponent.
        return number.toString().replaceFirst("^(-?\\d+)E", "$1.0E");
    }
}
