package dev.appfeed.internal.kubernetes;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Kubernetes quantities, such as {@code 500m} and {@code 128Mi}. */
public final class Quantities {
    static final String HINT = "write it like 500m, 2, 128Mi or 1G";

    private static final Pattern QUANTITY = Pattern.compile(
            "([-+]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40}))(?:([KMGTPE])i|([numkMGTPE])|[eE]([-+]?\\d{1,2}))?");

    private Quantities() {}

    /** How to mend a text that is not a quantity. */
    public static String hint(String written) {
        return written.contains(",") ? "write decimals with a point, as in 0.5 or 1.5Gi" : HINT;
    }

    /** False if either is no quantity. */
    public static boolean isAbove(String one, String other) {
        return parse(one)
                .flatMap(first -> parse(other).map(second -> first.compareTo(second) > 0))
                .orElse(false);
    }

    public static Optional<BigDecimal> parse(String text) {
        Matcher parts = QUANTITY.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        var number = new BigDecimal(parts.group(1));
        if (parts.group(2) != null) {
            return Optional.of(number.multiply(BigDecimal.valueOf(1024).pow("KMGTPE".indexOf(parts.group(2)) + 1)));
        }
        if (parts.group(3) != null) {
            return Optional.of(number.scaleByPowerOfTen(3 * ("num kMGTPE".indexOf(parts.group(3)) - 3)));
        }
        return Optional.of(
                parts.group(4) == null ? number : number.scaleByPowerOfTen(Integer.parseInt(parts.group(4))));
    }
}
