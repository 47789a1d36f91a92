package dev.appfeed.api;

import dev.appfeed.feed.internal.JsonEnvelope;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An instance's values, in the order of its app's variables. They are given even if some are invalid.
 *
 * @param values empty if the instance or its app cannot be read
 */
public record ValuesResult(Report report, List<EffectiveValue> values) {
    private static final int WIDEST_VALUE_COLUMN = 48;

    public ValuesResult {
        values = List.copyOf(values);
    }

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
        JsonEnvelope envelope = report.envelope("appfeed.values");
        for (EffectiveValue value : values) {
            envelope.addItem()
                    .put("name", value.name())
                    .put("value", value.value())
                    .put("sensitive", value.sensitive())
                    .put("source", value.source())
                    .put("file", value.file())
                    .put("line", value.line());
        }
        return envelope.toLine();
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()) + 2);
    }
}
