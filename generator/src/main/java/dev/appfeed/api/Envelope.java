package dev.appfeed.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.appfeed.feed.internal.Inert;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** Writes the one shape of every JSON answer, in ASCII so that no console encoding can spoil it. */
final class Envelope {
    /** Writes more fields of {@code meta}. */
    @FunctionalInterface
    interface Meta {
        void write(JsonGenerator json) throws IOException;
    }

    /** Writes the fields of one item. */
    @FunctionalInterface
    interface Item<T> {
        void write(JsonGenerator json, T item) throws IOException;
    }

    private Envelope() {}

    static <T> String of(String kind, Report report, Meta meta, List<T> items, Item<T> fields) {
        var text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator json = factory.createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("kind", kind);
            json.writeObjectFieldStart("meta");
            json.writeNumberField("errors", report.count(Severity.ERROR));
            json.writeNumberField("warnings", report.count(Severity.WARNING));
            meta.write(json);
            json.writeEndObject();
            json.writeArrayFieldStart("items");
            for (T item : items) {
                json.writeStartObject();
                fields.write(json, item);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Inert.json(text.toString()) + "\n";
    }

    /** A constant as JSON and text give it: {@code NEXT_UPGRADE} is {@code next-upgrade}. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
