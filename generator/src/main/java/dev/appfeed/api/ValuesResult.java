package dev.appfeed.api;

import java.util.List;
import java.util.stream.Collectors;

/**
 * An instance's values, in the order of its app's variables. They are given even if some are invalid.
 *
 * @param values empty if the instance or its app cannot be read
 */
public record ValuesResult(Report report, List<EffectiveValue> values) {
    private static final int WIDEST_VALUE_COLUMN = 48;

    /** A table with a line for each value. */
    public String toText() {
        int nameWidth =
                values.stream().mapToInt(value -> value.name().length()).max().orElse(0);
        int valueWidth = values.stream()
                .mapToInt(value -> value.displayed().length())
                .filter(width -> width <= WIDEST_VALUE_COLUMN)
                .max()
                .orElse(0);
        return values.stream()
                .map(value -> padded(value.name(), nameWidth) + padded(value.displayed(), valueWidth) + value.source()
                        + (value.file() == null
                                ? ""
                                : " (" + DiagnosticText.inert(value.file()) + ":" + value.line() + ")")
                        + "\n")
                .collect(Collectors.joining());
    }

    /** The {@code appfeed.values} envelope, ending in a line break. */
    public String toJson() {
        return Envelope.of("appfeed.values", report, json -> {}, values, (json, value) -> {
            json.writeStringField("name", value.name());
            json.writeStringField("value", value.value());
            json.writeBooleanField("sensitive", value.sensitive());
            json.writeStringField("source", value.source());
            json.writeStringField("file", value.file());
            json.writeObjectField("line", value.line());
        });
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()) + 2);
    }
}
