package dev.appfeed.feed.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Builds the shape that every command's JSON output has: {@code kind}, {@code meta} and {@code items}. */
public final class JsonEnvelope {
    private final ObjectNode root = JsonNodeFactory.instance.objectNode();
    private final ObjectNode meta;
    private final ArrayNode items;

    public JsonEnvelope(String kind, int errors, int warnings) {
        meta = root.put("kind", kind).putObject("meta").put("errors", errors).put("warnings", warnings);
        items = root.putArray("items");
    }

    public ObjectNode meta() {
        return meta;
    }

    public ObjectNode addItem() {
        return items.addObject();
    }

    public String toLine() {
        return line(root);
    }

    /** Writes any JSON as one line of ASCII, which no console encoding spoils and no CI runner reads as a command. */
    public static String line(JsonNode json) {
        var text = new StringWriter();
        // An ObjectMapper would be shorter, but is slow to start.
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonParser tokens = json.traverse();
                JsonGenerator generator = factory.createGenerator(text)) {
            tokens.nextToken();
            generator.copyCurrentStructure(tokens);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return TerminalEscaper.json(text.toString()) + "\n";
    }

    /** Spells a constant as the output does: {@code NEXT_UPGRADE} is {@code next-upgrade}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
