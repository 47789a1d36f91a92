package dev.appfeed.internal.site;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/** Writes a number of bytes the way its author probably did: {@code 2 GB}, {@code 512 MiB}. */
final class Sizes {
    private static final int LARGEST_UNIT = 8;

    private Sizes() {}

    static Text format(BigInteger bytes, Wording wording) {
        Amount decimal = Amount.of(bytes, 1000);
        Amount binary = Amount.of(bytes, 1024);
        boolean useBinary = binary.isRound() && !decimal.isRound();
        Amount amount = useBinary ? binary : decimal;

        Text units = wording.say(useBinary ? Word.BINARY_UNITS : Word.DECIMAL_UNITS);
        String unit = List.of(units.value().split(" ", -1)).get(amount.unit());
        // Upwards, because these are requirements.
        String number = amount.count()
                .setScale(1, RoundingMode.CEILING)
                .stripTrailingZeros()
                .toPlainString()
                .replace(".", wording.say(Word.DECIMAL_SEPARATOR).value());
        return new Text(number + "\u00a0" + unit, units.locale(), units.pageLocale());
    }

    /** @param unit 0 for bytes, 1 for kilobytes or kibibytes, and so on */
    private record Amount(BigDecimal count, int unit) {
        static Amount of(BigInteger bytes, int base) {
            BigDecimal step = BigDecimal.valueOf(base);
            var count = new BigDecimal(bytes);
            int unit = 0;
            for (; unit < LARGEST_UNIT && count.compareTo(step) >= 0; unit++) {
                count = count.divide(step);
            }
            return new Amount(count, unit);
        }

        boolean isRound() {
            return count.stripTrailingZeros().scale() <= 1;
        }
    }
}
