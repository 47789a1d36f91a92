package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.Quantifier.Greed;
import java.math.BigInteger;
import java.util.Optional;

/** Parses {@code *}, {@code +}, {@code ?} and <code>{m,n}</code>, with their lazy and possessive forms. */
final class QuantifierParser {
    /** Python refuses to convert longer numbers, even if most of the digits are leading zeros. */
    static final int MAX_DIGITS = 4300;

    private QuantifierParser() {}

    /** Leaves the cursor in place if no quantifier starts there. */
    static Optional<Quantifier> parse(Cursor cursor) throws RegexpException {
        int start = cursor.offset();
        Optional<Quantifier> quantifier = switch (cursor.take()) {
            case '*' -> Optional.of(new Quantifier(0, Width.UNBOUNDED, greed(cursor)));
            case '+' -> Optional.of(new Quantifier(1, Width.UNBOUNDED, greed(cursor)));
            case '?' -> Optional.of(new Quantifier(0, 1, greed(cursor)));
            case '{' -> counted(cursor, start);
            default -> Optional.empty();
        };
        if (quantifier.isEmpty()) {
            cursor.rewindTo(start);
        }
        return quantifier;
    }

    private static Optional<Quantifier> counted(Cursor cursor, int start) throws RegexpException {
        String low = cursor.takeWhile(Cursor::isDigit);
        boolean comma = cursor.take(",");
        String high = comma ? cursor.takeWhile(Cursor::isDigit) : low;
        if ((low.isEmpty() && !comma) || !cursor.take("}")) {
            return Optional.empty();
        }
        long min = low.isEmpty() ? 0 : count(low, start);
        long max = high.isEmpty() ? Width.UNBOUNDED : count(high, start);
        if (min > max) {
            throw new RegexpException("the minimum of " + cursor.textFrom(start) + " is above its maximum", start);
        }
        return Optional.of(new Quantifier(min, max, greed(cursor)));
    }

    private static long count(String digits, int start) throws RegexpException {
        if (digits.length() > MAX_DIGITS
                || new BigInteger(digits).compareTo(BigInteger.valueOf(Width.UNBOUNDED)) >= 0) {
            throw new RegexpException("the repeat count is too large", start);
        }
        return Long.parseLong(digits);
    }

    private static Greed greed(Cursor cursor) {
        if (cursor.take("?")) {
            return Greed.LAZY;
        }
        return cursor.take("+") ? Greed.POSSESSIVE : Greed.GREEDY;
    }
}
