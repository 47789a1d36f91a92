package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.appfeed.internal.helm.HelmResult.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a {@code values.schema.json} that points outside itself. Helm fetches whatever URL, and reads whatever file,
 * a reference or {@code $schema} names, and a relative reference is a path from the root of the file system.
 *
 * <p>Every object counts, examples too, since a pointer can make a schema of any of them.
 */
final class SchemaGuard {
    private static final JsonFactory JSON = new JsonFactory();
    private static final Set<String> REFERENCES = Set.of("$ref", "$dynamicRef", "$recursiveRef");

    /** The dialects that Helm has built in. */
    private static final Pattern DIALECT =
            Pattern.compile("https?://json-schema\\.org/(?:draft-0[467]/|draft/2019-09/|draft/2020-12/)?schema#?");

    private SchemaGuard() {}

    static void check(String path, byte[] schema) throws HelmException {
        // As tokens, so that each of two duplicate keys is seen.
        try (JsonParser parser = JSON.createParser(new String(ChartFiles.withoutBom(schema), UTF_8))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String key = parser.currentName();
                if (token == JsonToken.VALUE_STRING && key != null && pointsOutside(key, parser.getText())) {
                    String message = key + " \"" + parser.getText()
                            + "\" would make Helm read from outside the schema; copy what it names into $defs";
                    throw refusal(Kind.UNSAFE, path, parser.currentTokenLocation(), message);
                }
            }
        } catch (JsonProcessingException e) {
            throw refusal(Kind.CHART, path, e.getLocation(), "the schema is not valid JSON");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean pointsOutside(String key, String value) {
        if (key.equals("$schema")) {
            return !DIALECT.matcher(value).matches();
        }
        return REFERENCES.contains(key) && !value.isEmpty() && !value.startsWith("#");
    }

    private static HelmException refusal(Kind kind, String path, @Nullable JsonLocation at, String message) {
        int line = at == null ? 0 : Math.max(at.getLineNr(), 0);
        int column = at == null ? 0 : Math.max(at.getColumnNr(), 0);
        return new HelmException(ChartFiles.failureAt(kind, path, line, column, message));
    }
}
