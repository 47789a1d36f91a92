package dev.appfeed.internal.jinja.syntax;

import dev.appfeed.internal.jinja.python.Characters;
import dev.appfeed.internal.jinja.python.NumberParser;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyObject;
import java.util.stream.IntStream;

/** Where numbers and quoted texts end, and what they mean. */
final class Literals {
    private static final String ESCAPE_LETTERS = "\\'\"abfnrtv";
    private static final String ESCAPED = "\\'\"\007\b\f\n\r\t\013";

    private Literals() {}

    /** The end of the float at {@code start}, or -1. After a dot, as in {@code rows.0.1}, digits are an index. */
    static int endOfFloat(String source, int start) {
        int whole = endOfDigits(source, start, 10);
        int end = source.startsWith(".", whole) ? endOfDigitsOr(whole, source, whole + 1) : whole;
        if (source.regionMatches(true, end, "e", 0, 1)) {
            boolean signed = source.startsWith("+", end + 1) || source.startsWith("-", end + 1);
            end = endOfDigitsOr(end, source, end + (signed ? 2 : 1));
        }
        return end == whole || source.startsWith(".", start - 1) ? -1 : end;
    }

    static int endOfInteger(String source, int start) {
        if (source.charAt(start) != '0') {
            return endOfDigits(source, start, 10);
        }
        int radix = switch (start + 1 < source.length() ? source.charAt(start + 1) : ' ') {
            case 'b', 'B' -> 2;
            case 'o', 'O' -> 8;
            case 'x', 'X' -> 16;
            default -> 0;
        };
        int end = radix == 0 ? start + 2 : endOfDigits(source, start + 2, radix);
        return end > start + 2 ? end : endOfDigits(source, start, 10);
    }

    private static int endOfDigitsOr(int fallback, String source, int start) {
        return isDigit(source, start, 10) ? endOfDigits(source, start, 10) : fallback;
    }

    private static int endOfDigits(String source, int start, int radix) {
        int end = start;
        while (isDigit(source, source.startsWith("_", end) ? end + 1 : end, radix)) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(String source, int at, int radix) {
        return at < source.length() && source.charAt(at) < 0x80 && Character.digit(source.charAt(at), radix) >= 0;
    }

    static int endOfString(String source, int start) {
        char quote = source.charAt(start);
        for (int at = start + 1; at < source.length(); at += source.charAt(at) == '\\' ? 2 : 1) {
            if (source.charAt(at) == quote) {
                return at + 1;
            }
        }
        throw new ParseError(
                new Span(start, start + 1), "this quote is never closed", "add " + quote + " after the text");
    }

    static PyObject number(Token token) {
        try {
            PyObject value = token.type() == Token.Type.FLOAT
                    ? NumberParser.parseFloat(token.text())
                    : NumberParser.parseInt(token.text(), 0);
            if (value == null) {
                throw new ParseError(
                        token.span(), "an integer cannot start with 0", "put it in quotes, or write octal as `0o755`");
            }
            return value;
        } catch (PyError tooLarge) {
            throw new ParseError(
                    ParseError.Violation.LIMIT, token.span(), "this number is beyond the size limit", null);
        }
    }

    static String text(Token token) {
        String quoted = token.text();
        StringBuilder text = new StringBuilder();
        int at = 1;
        while (at < quoted.length() - 1) {
            if (quoted.charAt(at) == '\\') {
                at = unescape(token, at + 1, text);
            } else {
                text.append(quoted.charAt(at++));
            }
        }
        return text.toString();
    }

    /** Appends what the escape whose letter is at {@code at} means, and returns its end. */
    private static int unescape(Token token, int at, StringBuilder text) {
        String quoted = token.text();
        int letter = quoted.codePointAt(at);
        if (isDigit(quoted, at, 8)) {
            int end = at + 1;
            while (end < at + 3 && isDigit(quoted, end, 8)) {
                end++;
            }
            text.appendCodePoint(Integer.parseInt(quoted, at, end, 8));
            return end;
        }
        switch (letter) {
            case 'x', 'u', 'U' -> {
                int end = at + 1 + (letter == 'x' ? 2 : letter == 'u' ? 4 : 8);
                text.appendCodePoint(hexCodePoint(token, at + 1, end));
                return end;
            }
            case 'N' -> throw ParseError.unsupported(token.span(), "characters by name", "write the character itself");
            case '\n' -> {}
            default -> text.append(simpleEscape(letter));
        }
        return at + Character.charCount(letter);
    }

    private static String simpleEscape(int letter) {
        int known = ESCAPE_LETTERS.indexOf(letter);
        if (known >= 0) {
            return ESCAPED.substring(known, known + 1);
        }
        // Jinja2 turns other letters into escapes first, and the backslash before one then escapes its backslash.
        return letter < 0x80 ? "\\" + (char) letter : Characters.hexEscape(letter);
    }

    private static int hexCodePoint(Token token, int start, int end) {
        boolean complete = IntStream.range(start, end).allMatch(at -> isDigit(token.text(), at, 16));
        long value = complete ? Long.parseLong(token.text(), start, end, 16) : Long.MAX_VALUE;
        if (value > Character.MAX_CODE_POINT) {
            throw new ParseError(token.span(), "this text has an invalid escape", "double a backslash to keep it");
        }
        if (value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE) {
            throw ParseError.unsupported(token.span(), "escaped surrogates", "write the character itself");
        }
        return (int) value;
    }
}
