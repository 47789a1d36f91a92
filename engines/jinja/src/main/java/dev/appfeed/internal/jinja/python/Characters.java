package dev.appfeed.internal.jinja.python;

import java.util.HexFormat;

/** Python's classes of characters. */
public final class Characters {
    private Characters() {}

    public static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
    }

    static boolean isLineBreak(int c) {
        return (c >= '\n' && c <= '\r') || (c >= 0x1c && c <= 0x1e) || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    public static boolean isAlphanumeric(int c) {
        return Character.isLetterOrDigit(known(c)) || isOtherNumber(c);
    }

    static boolean isOtherNumber(int c) {
        return Character.getType(c) == Character.LETTER_NUMBER || Character.getType(c) == Character.OTHER_NUMBER;
    }

    static boolean isPrintable(int c) {
        return switch (Character.getType(known(c))) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.PRIVATE_USE -> false;
            default -> c == ' ' || !Character.isSpaceChar(c);
        };
    }

    public static String hexEscape(int c) {
        String digits = HexFormat.of().toHexDigits(c);
        if (c <= 0xff) {
            return "\\x" + digits.substring(6);
        }
        return c <= 0xffff ? "\\u" + digits.substring(4) : "\\U" + digits;
    }

    /** Refuses to classify a character that Python's edition of Unicode may have and Java's lacks. */
    static int known(int c) {
        if (!Character.isDefined(c)) {
            throw PyError.unsupported("this operation on a character that is new to Unicode or unassigned");
        }
        return c;
    }
}
