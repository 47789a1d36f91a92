package dev.appfeed.internal.regex;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to spell a group: as a Python identifier, or as anything that Python's {@code int} reads. */
final class GroupNames {
    private static final CodePointSet IDENTIFIER_START = UnicodeTables.set("identifierStart");
    private static final CodePointSet IDENTIFIER_PART = UnicodeTables.set("identifierPart");
    private static final CodePointSet DIGITS = UnicodeTables.set("digit");
    private static final Pattern INTEGER = Pattern.compile("\\s*+\\+?(?!.*__)([0-9][0-9_]*+)(?<!_)\\s*+");

    private GroupNames() {}

    static boolean isIdentifier(String name) {
        return IDENTIFIER_START.contains(name.codePointAt(0))
                && name.codePoints().allMatch(IDENTIFIER_PART::contains);
    }

    static OptionalInt number(String name) {
        StringBuilder ascii = new StringBuilder();
        name.codePoints().map(GroupNames::toAscii).forEach(ascii::appendCodePoint);
        Matcher integer = INTEGER.matcher(ascii);
        if (!integer.matches()) {
            return OptionalInt.empty();
        }
        String digits = integer.group(1).replace("_", "");
        return digits.length() <= QuantifierParser.MAX_DIGITS && new BigInteger(digits).bitLength() < Integer.SIZE
                ? OptionalInt.of(Integer.parseInt(digits))
                : OptionalInt.empty();
    }

    private static int toAscii(int codePoint) {
        if (DIGITS.contains(codePoint)) {
            // Unicode lays out every script's digits in rows from zero to nine.
            int rowsStart = codePoint;
            while (DIGITS.contains(rowsStart - 1)) {
                rowsStart--;
            }
            return '0' + (codePoint - rowsStart) % 10;
        }
        return codePoint > '~' && Category.SPACE.contains(codePoint, false) ? ' ' : codePoint;
    }
}
