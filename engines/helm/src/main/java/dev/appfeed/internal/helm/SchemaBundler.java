package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.appfeed.internal.helm.HelmResult.Failure;
import dev.appfeed.internal.helm.HelmResult.Kind;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Makes a {@code values.schema.json} refer only to itself. Helm would fetch whatever URL, and read whatever file, a
 * reference or {@code $schema} names. So each file of the chart that it refers to is copied into it, and any other
 * reference is taken out, which allows every value there.
 *
 * <p>Every object counts, examples too, since a pointer can make a schema of any of them.
 */
final class SchemaBundler {
    private static final List<String> REFERENCES = List.of("$ref", "$dynamicRef", "$recursiveRef");
    private static final String COPIES = "x-appfeed-files";
    private static final String CHART = "chart://files/";
    private static final int MAX_REPORTED = 100;

    /** The dialects that Helm has built in. */
    private static final Pattern DIALECT =
            Pattern.compile("https?://json-schema\\.org/(?:draft-0[467]/|draft/2019-09/|draft/2020-12/)?schema#?");

    /** An object in a file, with the address that its relative references start from and the pointer to that. */
    private record Location(ObjectNode object, String file, URI base, String basePointer) {}

    private final SortedMap<String, byte[]> files;
    private final List<Failure> unfollowed;
    private final JsonMapper json = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    private final ObjectNode copies = json.createObjectNode();
    /** The pointer to each file and to each object with an id, by its address. */
    private final Map<URI, String> pointers = new HashMap<>();

    private final List<Location> places = new ArrayList<>();

    private SchemaBundler(SortedMap<String, byte[]> files, List<Failure> unfollowed) {
        this.files = files;
        this.unfollowed = unfollowed;
    }

    /** Replaces each schema that points outside itself, and gives the references that were taken out. */
    static List<Failure> bundleAll(SortedMap<String, byte[]> files) throws HelmException {
        var unfollowed = new ArrayList<Failure>();
        var original = new TreeMap<>(files);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            String path = file.getKey();
            boolean isSchema = path.equals(ChartFiles.SCHEMA)
                    || (path.startsWith("charts/") && path.endsWith("/" + ChartFiles.SCHEMA));
            if (isSchema && pointsOutside(path, file.getValue())) {
                file.setValue(new SchemaBundler(original, unfollowed).bundle(path));
            }
        }
        return unfollowed;
    }

    /** Reads tokens, so that each of two duplicate keys is seen. */
    private static boolean pointsOutside(String path, byte[] schema) throws HelmException {
        boolean outside = false;
        try (JsonParser parser = new JsonFactory().createParser(text(schema))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String key = parser.currentName();
                if (token == JsonToken.VALUE_STRING && key != null) {
                    String value = parser.getText();
                    outside |= key.equals("$schema")
                            ? !DIALECT.matcher(value).matches()
                            : REFERENCES.contains(key) && !value.isEmpty() && !value.startsWith("#");
                }
            }
            return outside;
        } catch (IOException e) {
            throw notJson(path, e);
        }
    }

    private byte[] bundle(String path) throws HelmException {
        JsonNode root = read(path, "");
        // Following a reference can add places.
        for (int i = 0; i < places.size(); i++) {
            rewrite(places.get(i));
        }
        if (root instanceof ObjectNode object) {
            object.set(COPIES, copies);
        }
        return root.toString().getBytes(UTF_8);
    }

    private JsonNode read(String path, String pointer) throws HelmException {
        try {
            JsonNode root = json.readTree(text(requireNonNull(files.get(path))));
            pointers.put(addressOf(path), pointer);
            collect(root, pointer, new Location(json.createObjectNode(), path, addressOf(path), pointer));
            return root;
        } catch (IOException e) {
            throw notJson(path, e);
        }
    }

    private void collect(JsonNode node, String pointer, Location outer) {
        if (node instanceof ObjectNode object) {
            Optional<URI> id = Optional.ofNullable(object.path("$id").textValue())
                    .filter(text -> !text.startsWith("#"))
                    .flatMap(text -> resolve(outer.base(), text));
            id.ifPresent(address -> pointers.putIfAbsent(address, pointer));
            var place = new Location(
                    object, outer.file(), id.orElse(outer.base()), id.isPresent() ? pointer : outer.basePointer());
            places.add(place);
            object.properties()
                    .forEach(field -> collect(field.getValue(), pointer + "/" + escaped(field.getKey()), place));
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            collect(node.get(i), pointer + "/" + i, outer);
        }
    }

    /** Ids go, since each reference becomes a pointer from the top. */
    private void rewrite(Location place) throws HelmException {
        ObjectNode object = place.object();
        for (String key : List.of("$id", "id")) {
            if (object.path(key).isTextual() && !object.get(key).asText().startsWith("#")) {
                object.remove(key);
            }
        }
        String dialect = object.path("$schema").textValue();
        if (dialect != null && !DIALECT.matcher(dialect).matches()) {
            takeOut(place, "$schema");
        }
        for (String key : REFERENCES) {
            if (object.path(key).isTextual()) {
                follow(place, object.get(key).asText())
                        .ifPresentOrElse(target -> object.put(key, target), () -> takeOut(place, key));
            }
        }
    }

    private Optional<String> follow(Location place, String reference) throws HelmException {
        String[] parts = (reference + "#").split("#", -1);
        boolean isAnchor = !parts[1].isEmpty() && !parts[1].startsWith("/");
        Optional<String> document = parts[0].isEmpty()
                ? Optional.of(place.basePointer())
                : resolve(place.base(), parts[0]).map(pointers::get);
        Optional<URI> file = resolve(addressOf(place.file()), parts[0])
                .filter(address -> address.toString().startsWith(CHART));
        if (document.isEmpty()
                && file.isPresent()
                && files.containsKey(file.get().getPath().substring(1))) {
            if (!pointers.containsKey(file.get())) {
                String name = String.valueOf(copies.size());
                copies.set(name, read(file.get().getPath().substring(1), "/" + COPIES + "/" + name));
            }
            document = Optional.ofNullable(pointers.get(file.get()));
        }
        return document.map(pointer -> "#" + (isAnchor ? "" : pointer) + parts[1]);
    }

    private void takeOut(Location place, String key) {
        String target = place.object().remove(key).asText();
        if (unfollowed.size() < MAX_REPORTED) {
            String text = text(requireNonNull(files.get(place.file())));
            int line = (int) text.substring(0, text.indexOf('"' + target + '"') + 1)
                    .lines()
                    .count();
            unfollowed.add(ChartFiles.failureAt(
                    Kind.SCHEMA, place.file(), line, 0, key + " \"" + target + "\" is not a file of the chart"));
        }
    }

    private static Optional<URI> resolve(URI base, String reference) {
        try {
            return Optional.of(base.resolve(new URI(reference.replaceFirst("#.*", ""))));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static URI addressOf(String path) {
        try {
            return new URI("chart", "files", "/" + path, null);
        } catch (URISyntaxException e) {
            throw new IllegalStateException("This constructor quotes whatever a path holds", e);
        }
    }

    /** A key as a step of a JSON pointer in a URI. */
    private static String escaped(String key) {
        return URLEncoder.encode(key.replace("~", "~0").replace("/", "~1"), UTF_8)
                .replace("+", "%20");
    }

    private static String text(byte[] content) {
        return new String(ChartFiles.withoutBom(content), UTF_8);
    }

    private static HelmException notJson(String path, IOException failure) {
        JsonLocation at = failure instanceof JsonProcessingException syntax ? syntax.getLocation() : null;
        int line = at == null ? 0 : Math.max(at.getLineNr(), 0);
        int column = at == null ? 0 : Math.max(at.getColumnNr(), 0);
        return new HelmException(ChartFiles.failureAt(Kind.CHART, path, line, column, "the schema is not valid JSON"));
    }
}
