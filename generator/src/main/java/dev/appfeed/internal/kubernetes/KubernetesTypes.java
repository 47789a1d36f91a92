package dev.appfeed.internal.kubernetes;

import static java.util.Objects.requireNonNull;

import dev.appfeed.feed.internal.Resources;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * The fields of Kubernetes' built-in types, from a table derived from the fabric8 models, which take far longer to
 * load. Each line is a type and its fields as {@code name:type}; {@code [T]} is a list and <code>{T}</code> a map.
 * A line that starts with {@code @} gives the type of a kind.
 */
final class KubernetesTypes {
    static final String TABLE = "kubernetes-types.txt";

    private static final Map<String, String> LINES = load();
    private static final Map<String, Map<String, String>> FIELDS = new ConcurrentHashMap<>();

    private KubernetesTypes() {}

    /** The type of a resource, if its kind is built in. */
    static Optional<String> ofKind(String apiVersion, String kind) {
        return Optional.ofNullable(LINES.get("@" + apiVersion + "/" + kind));
    }

    /** The built-in {@code apiVersion/kind} that these are in another letter case. */
    static Optional<String> kindIgnoringCase(String apiVersion, String kind) {
        return LINES.keySet().stream()
                .filter(("@" + apiVersion + "/" + kind)::equalsIgnoreCase)
                .map(key -> key.substring(1))
                .findAny();
    }

    /** The types of an object type's fields, by name. */
    static Map<String, String> fieldsOf(String type) {
        return FIELDS.computeIfAbsent(type, key -> {
            var fields = new LinkedHashMap<String, String>();
            for (String field : requireNonNull(LINES.get(key), key).split(" ", -1)) {
                fields.put(field.substring(0, field.indexOf(':')), field.substring(field.indexOf(':') + 1));
            }
            return fields;
        });
    }

    private static Map<String, String> load() {
        return Resources.text(KubernetesTypes.class, TABLE)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .collect(Collectors.toUnmodifiableMap(
                        line -> line.substring(0, line.indexOf(' ')), line -> line.substring(line.indexOf(' ') + 1)));
    }
}
