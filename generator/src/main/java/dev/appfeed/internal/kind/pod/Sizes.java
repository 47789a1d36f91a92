package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads sizes such as {@code 1.5 GiB} as Python's humanfriendly does. */
final class Sizes {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,100}(\\.\\d{1,100})?)(\\D*)");
    private static final String PREFIXES = "kmgtpezy";
    private static final List<String> BINARY_NAMES =
            List.of("kibi", "mebi", "gibi", "tebi", "pebi", "exbi", "zebi", "yobi");

    private Sizes() {}

    static Optional<BigInteger> read(Field field) {
        return field.text().flatMap(text -> {
            Optional<BigInteger> size = parse(text);
            if (size.isEmpty()) {
                field.report(
                        Rule.SIZE_INVALID,
                        Messages.quoted(text) + " is not a size",
                        text.matches(".*\\d,\\d.*")
                                ? "write decimals with a point, and no separator between thousands: 1.5 GB, 1500 MB"
                                : "write a number and a unit, such as 512 MB or 1.5 GiB");
            } else if (text.strip().matches("(?i)[\\d.]+\\s*[" + PREFIXES + "]i")) {
                String unit =
                        text.strip().replaceAll("[\\d.\\s]", "").substring(0, 1).toUpperCase(Locale.ROOT);
                field.report(
                        Rule.SIZE_AMBIGUOUS,
                        Messages.quoted(text) + " is read as " + size.get()
                                + " bytes: a power of 1000, unlike in Kubernetes",
                        "write " + unit + "iB for a power of 1024, or " + unit + "B for a power of 1000");
            }
            return size;
        });
    }

    static Optional<BigInteger> parse(String text) {
        Matcher parts = SIZE.matcher(text.replaceAll("\\h", " ").strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        return multiplier(parts.group(3).strip().toLowerCase(Locale.ROOT))
                .map(multiplier -> parts.group(2) == null
                        ? new BigInteger(parts.group(1)).multiply(multiplier)
                        // In binary floating point, as Python does it: 2.01 KB is 2009 bytes.
                        : new BigDecimal(Double.parseDouble(parts.group(1)) * multiplier.doubleValue()).toBigInteger());
    }

    private static Optional<BigInteger> multiplier(String unit) {
        if (unit.isEmpty() || unit.startsWith("b")) {
            return Optional.of(BigInteger.ONE);
        }
        int prefix = PREFIXES.indexOf(unit.charAt(0));
        if (prefix < 0) {
            return Optional.empty();
        }
        boolean binary = unit.matches("(.ib|" + BINARY_NAMES.get(prefix) + "byte)s*");
        return Optional.of(BigInteger.valueOf(binary ? 1024 : 1000).pow(prefix + 1));
    }
}
