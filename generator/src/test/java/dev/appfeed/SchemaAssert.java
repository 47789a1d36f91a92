package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Holds documents to appfeed's JSON Schemas. */
public final class SchemaAssert {
    static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);

    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final Map<String, Schema> STRICT = new ConcurrentHashMap<>();
    private static final Map<String, Schema> AS_PUBLISHED = new ConcurrentHashMap<>();

    private SchemaAssert() {}

    /** Stricter than the schema: a field that it does not describe fails too, so that no output can outgrow it. */
    public static void assertValid(String name, String json) {
        assertThat(strictFaults(name, json(json)))
                .as("faults by the schema %s", name)
                .isEmpty();
    }

    /** What {@link #assertValid} objects to. */
    public static List<String> strictFaults(String name, JsonNode document) {
        return faults(STRICT.computeIfAbsent(name, key -> REGISTRY.getSchema(closed(schema(key)))), document);
    }

    /** What a user's validator objects to. Each fault is a JSON pointer and the keyword that failed there. */
    public static List<String> faults(String name, JsonNode document) {
        return faults(AS_PUBLISHED.computeIfAbsent(name, key -> REGISTRY.getSchema(schema(key))), document);
    }

    public static JsonNode json(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads YAML as editors do, by version 1.2. */
    public static JsonNode yaml(String text) {
        LoadSettings settings =
                LoadSettings.builder().setSchema(new CoreSchema()).build();
        return MAPPER.valueToTree(new Load(settings).loadFromString(text));
    }

    static JsonNode schema(String name) {
        return json(AppFeed.schema(name));
    }

    private static List<String> faults(Schema schema, JsonNode document) {
        return schema.validate(document).stream()
                .map(error -> error.getInstanceLocation() + " " + error.getKeyword() + ": " + error.getMessage())
                .toList();
    }

    /** Conditions such as {@code if} have properties but no type, and must stay open. */
    private static JsonNode closed(JsonNode schema) {
        schema.forEach(SchemaAssert::closed);
        if (schema instanceof ObjectNode object && object.has("type") && object.has("properties")) {
            object.putIfAbsent("additionalProperties", object.booleanNode(false));
        }
        return schema;
    }
}
