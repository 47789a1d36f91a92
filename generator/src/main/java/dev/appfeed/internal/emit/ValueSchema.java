package dev.appfeed.internal.emit;

import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a chart's JSON Schema says of one value.
 *
 * @param parts the schemas that apply to it, with the references within the file followed
 */
record ValueSchema(Mapping root, List<Mapping> parts) {
    /** References may form a cycle. */
    private static final int MAX_PARTS = 8;

    static ValueSchema of(Mapping root) {
        return resolved(root, Stream.of(root));
    }

    ValueSchema property(String name) {
        return resolved(
                root,
                parts.stream().flatMap(part -> part.mapping("properties").flatMap(all -> all.mapping(name)).stream()));
    }

    Stream<String> propertyNames() {
        return parts.stream()
                .flatMap(part -> part.mapping("properties").stream())
                .flatMap(all -> all.entries().stream())
                .map(Mapping.Entry::name);
    }

    Set<String> required() {
        return parts.stream()
                .flatMap(part -> Nodes.items(part, "required").stream())
                .flatMap(Nodes::scalars)
                .map(Scalar::text)
                .collect(Collectors.toSet());
    }

    Optional<Node> keyword(String name) {
        return parts.stream().flatMap(part -> part.get(name).stream()).findFirst();
    }

    String text(String keyword) {
        return keyword(keyword).orElse(Nodes.EMPTY) instanceof Scalar scalar ? scalar.text() : "";
    }

    /** Such as {@code integer | string}, or {@code integer, ≥ 1}. */
    String type() {
        Stream<Mapping> alternatives =
                parts.stream().flatMap(part -> Stream.of("oneOf", "anyOf").flatMap(key -> part.mappings(key).stream()));
        String types = Stream.concat(parts.stream(), resolved(root, alternatives).parts().stream())
                .flatMap(part -> part.get("type").stream())
                .flatMap(Nodes::scalars)
                .map(Scalar::text)
                .distinct()
                .collect(Collectors.joining(" | "));
        String least = text("minimum");
        String most = text("maximum");
        return Stream.of(types, least.isEmpty() ? "" : "≥ " + least, most.isEmpty() ? "" : "≤ " + most)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static ValueSchema resolved(Mapping root, Stream<Mapping> schemas) {
        var parts = new ArrayList<>(schemas.limit(MAX_PARTS).toList());
        for (int i = 0; i < parts.size(); i++) {
            Mapping part = parts.get(i);
            Stream.concat(
                            part.text("$ref").flatMap(reference -> target(root, reference)).stream(),
                            part.mappings("allOf").stream())
                    .limit(MAX_PARTS - parts.size())
                    .forEach(parts::add);
        }
        return new ValueSchema(root, parts);
    }

    private static Optional<Mapping> target(Mapping root, String reference) {
        if (!reference.startsWith("#/")) {
            return Optional.empty();
        }
        List<String> path = Arrays.stream(reference.substring(2).split("/", -1))
                .map(key -> key.replace("~1", "/").replace("~0", "~"))
                .toList();
        return Nodes.find(root, path).filter(Mapping.class::isInstance).map(Mapping.class::cast);
    }
}
