package dev.appfeed.internal.site;

import dev.appfeed.feed.LocalizedText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/** Writes a number of bytes the way its author probably did: {@code 2 GB}, {@code 512 MiB}. */
final class Sizes {
    private static final int LARGEST_UNIT = 8;

    // Exact reciprocals, because exact division of decimals is many times slower than multiplication.
    private static final BigDecimal PER_1000 = new BigDecimal("0.001");
    private static final BigDecimal PER_1024 = new BigDecimal("0.0009765625");

    private Sizes() {}

    static Text format(BigInteger bytes, Translator translator) {
        Amount decimal = Amount.of(bytes, PER_1000);
        Amount binary = Amount.of(bytes, PER_1024);
        boolean useBinary = binary.isRound() && !decimal.isRound();
        Amount amount = useBinary ? binary : decimal;

        MessageKey word = useBinary ? MessageKey.BINARY_UNITS : MessageKey.DECIMAL_UNITS;
        Text units = translator.say(word);
        List<String> names = List.of(units.value().split(" ", -1));
        // A library's own list may be short.
        String unit = amount.unit() < names.size()
                ? names.get(amount.unit())
                : word.translations().in(LocalizedText.ENGLISH).split(" ", -1)[amount.unit()];
        // Upwards, because these are requirements.
        String number = amount.count()
                .setScale(1, RoundingMode.CEILING)
                .stripTrailingZeros()
                .toPlainString()
                .replace(".", translator.say(MessageKey.DECIMAL_SEPARATOR).value());
        return new Text(number + "\u00a0" + unit, units.locale(), units.pageLocale());
    }

    /** @param unit 0 for bytes, 1 for kilobytes or kibibytes, and so on */
    private record Amount(BigDecimal count, int unit) {
        static Amount of(BigInteger bytes, BigDecimal step) {
            var count = new BigDecimal(bytes);
            int unit = 0;
            for (; unit < LARGEST_UNIT && count.multiply(step).compareTo(BigDecimal.ONE) >= 0; unit++) {
                count = count.multiply(step);
            }
            return new Amount(count, unit);
        }

        boolean isRound() {
            return count.setScale(1, RoundingMode.DOWN).compareTo(count) == 0;
        }
    }
}
