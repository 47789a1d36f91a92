package dev.appfeed.internal.syntax.yaml;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What YAML means to {@code sigs.k8s.io/yaml}, with which Helm and Kubernetes read it. Unlike PyYAML it has no base 60,
 * takes {@code y}, {@code 0o640} and {@code 1e3}, and turns every key into text.
 */
public final class GoYaml {
    private static final Pattern INTEGER =
            Pattern.compile("([-+]?)(?:0[xX](\\p{XDigit}+)|0[bB]([01]+)|0[oO]?([0-7]+)|(0|[1-9]\\d*))");
    private static final Pattern SIGN_AFTER_BASE = Pattern.compile("0b([-+][01]{1,63})");
    private static final Pattern FLOAT = Pattern.compile("[-+]?(\\.\\d+|\\d+(\\.\\d*)?)([eE][-+]?\\d+)?");
    private static final Pattern FRACTION = Pattern.compile("\\.\\d+(_\\d+)*+([eE][-+]?\\d+(_\\d+)*+)?");
    private static final int LONGEST_NUMBER = 400;

    private GoYaml() {}

    /** The same document with each unquoted scalar as Go reads it. */
    public static Node resolve(Node node) {
        if (node instanceof Mapping map) {
            var entries = new LinkedHashMap<String, Mapping.Entry>();
            for (Mapping.Entry entry : map.entries()) {
                Scalar key = key(entry.key());
                entries.put(key.text(), new Mapping.Entry(key, resolve(entry.value())));
            }
            return new Mapping(List.copyOf(entries.values()), map.span());
        }
        if (node instanceof Sequence list) {
            return new Sequence(list.items().stream().map(GoYaml::resolve).toList(), list.span());
        }
        return scalar((Scalar) node);
    }

    private static Scalar key(Scalar written) {
        Scalar key = scalar(written);
        String text = key.type() == Scalar.Type.FLOAT
                ? key.number().map(number -> print(number.floatValue() + "")).orElse(key.text())
                : key.canonicalText();
        return key.isNull() || text.equals(written.text())
                ? written
                : new Scalar(text, Scalar.Type.TEXT, Scalar.Style.QUOTED, written.span());
    }

    /** A number as Go's {@code %v} prints a float, which is how a template gets every number of a values file. */
    public static String print(String decimal) {
        if (decimal.endsWith("Infinity")) {
            return decimal.startsWith("-") ? "-.inf" : ".inf";
        }
        BigDecimal number = new BigDecimal(decimal).stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        return exponent >= -4 && exponent < 6
                ? number.toPlainString()
                : String.format(
                        Locale.ROOT, "%se%+03d", number.movePointLeft(exponent).toPlainString(), exponent);
    }

    private static Scalar scalar(Scalar scalar) {
        String text = scalar.text();
        if (scalar.style() != Scalar.Style.PLAIN && scalar.style() != Scalar.Style.FLOW) {
            return scalar;
        }
        if (text.length() == 1 && "yYnN".contains(text)) {
            return new Scalar(String.valueOf("yY".contains(text)), Scalar.Type.BOOLEAN, scalar.style(), scalar.span());
        }
        if (text.isEmpty() || "+-.0123456789".indexOf(text.charAt(0)) < 0 || !ScalarSyntax.isFinite(text)) {
            return scalar;
        }
        Optional<BigDecimal> number = text.length() > LONGEST_NUMBER ? Optional.empty() : number(text);
        if (number.isEmpty()) {
            return scalar.as(Scalar.Type.TEXT);
        }
        if (scalar.number().filter(own -> own.compareTo(number.get()) == 0).isPresent()) {
            return scalar;
        }
        String spelling = ScalarSyntax.spell(number.get());
        return new Scalar(spelling, ScalarSyntax.typeOf(spelling), scalar.style(), scalar.span());
    }

    private static Optional<BigDecimal> number(String text) {
        String digits = text.replace("_", "");
        if (text.startsWith(".")) {
            return FRACTION.matcher(text).matches() ? finite(digits) : Optional.empty();
        }
        Matcher binary = SIGN_AFTER_BASE.matcher(digits);
        return integer(digits)
                .or(() -> binary.matches() ? Optional.of(new BigInteger(binary.group(1), 2)) : Optional.empty())
                .map(BigDecimal::new)
                .or(() -> FLOAT.matcher(digits).matches() ? finite(digits) : Optional.empty());
    }

    /** It must fit into 64 bits, and with a sign into 63. */
    private static Optional<BigInteger> integer(String digits) {
        Matcher parts = INTEGER.matcher(digits);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int[] radixes = {16, 2, 8, 10};
        int form = IntStream.range(0, radixes.length)
                .filter(i -> parts.group(i + 2) != null)
                .findFirst()
                .orElseThrow();
        var value = new BigInteger(parts.group(1) + parts.group(form + 2), radixes[form]);
        return Optional.of(value)
                .filter(any -> value.bitLength() <= (parts.group(1).isEmpty() ? 64 : 63));
    }

    private static Optional<BigDecimal> finite(String digits) {
        double value = Double.parseDouble(digits);
        return Double.isInfinite(value)
                ? Optional.empty()
                : Optional.of(BigDecimal.valueOf(value).stripTrailingZeros());
    }
}
