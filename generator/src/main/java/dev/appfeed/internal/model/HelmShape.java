package dev.appfeed.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The type that Helm decodes a part of a Chart.yaml or an index into. It refuses a whole file for one misfit. */
@FunctionalInterface
public interface HelmShape {
    /** Also for what looks like a number, or a version such as 1.10 would be read as one. */
    HelmShape TEXT =
            (node, misfits) -> node instanceof Scalar scalar ? Optional.of(text(scalar)) : misfit(node, misfits);

    HelmShape FLAG =
            (node, misfits) -> node instanceof Scalar scalar && flag(scalar).isPresent()
                    ? flag(scalar).map(Nodes::of)
                    : misfit(node, misfits);

    HelmShape ANY = HelmShape::any;

    Map<String, HelmShape> METADATA_FIELDS = Map.ofEntries(
            entry("name", TEXT),
            entry("version", TEXT),
            entry("apiVersion", TEXT),
            entry("appVersion", TEXT),
            entry("kubeVersion", TEXT),
            entry("type", TEXT),
            entry("description", TEXT),
            entry("home", TEXT),
            entry("icon", TEXT),
            entry("condition", TEXT),
            entry("tags", TEXT),
            entry("deprecated", FLAG),
            entry("sources", listOf(TEXT)),
            entry("keywords", listOf(TEXT)),
            entry("annotations", mapOf(TEXT)),
            entry("maintainers", listOf(struct(Map.of("name", TEXT, "email", TEXT, "url", TEXT)::get))),
            entry(
                    "dependencies",
                    listOf(struct(Map.of(
                            "name",
                            TEXT,
                            "version",
                            TEXT,
                            "repository",
                            TEXT,
                            "condition",
                            TEXT,
                            "tags",
                            listOf(TEXT),
                            "enabled",
                            FLAG,
                            "import-values",
                            listOf(ANY),
                            "alias",
                            TEXT)::get))));

    /** The node with only what Helm takes. Unknown keys and nulls go silently, and parts of another type to {@code misfits}. */
    Optional<Node> fit(Node node, Consumer<Node> misfits);

    /** What Helm takes of a {@code Chart.yaml}. */
    static Mapping metadata(Mapping written, Consumer<Node> misfits) {
        return (Mapping) struct(METADATA_FIELDS::get).fit(written, misfits).orElseThrow();
    }

    static HelmShape listOf(HelmShape items) {
        return (node, misfits) -> node instanceof Sequence list
                ? Optional.of(new Sequence(
                        list.items().stream()
                                .filter(item -> !item.isNull())
                                .flatMap(item -> items.fit(item, misfits).stream())
                                .toList(),
                        list.span()))
                : misfit(node, misfits);
    }

    static HelmShape mapOf(HelmShape values) {
        return struct(key -> values);
    }

    /** {@code fields} gives null for a key that Helm does not know. */
    static HelmShape struct(Function<String, @Nullable HelmShape> fields) {
        return (node, misfits) -> {
            if (!(node instanceof Mapping map)) {
                return misfit(node, misfits);
            }
            var kept = new LinkedHashMap<String, Mapping.Entry>();
            for (Mapping.Entry field : map.entries()) {
                HelmShape shape = fields.apply(field.name());
                if (shape != null && !field.value().isNull()) {
                    Scalar key = text(field.key());
                    shape.fit(field.value(), misfits)
                            .ifPresent(value -> kept.put(key.text(), new Mapping.Entry(key, value)));
                }
            }
            return Optional.of(new Mapping(List.copyOf(kept.values()), map.span()));
        };
    }

    /** Go's YAML has a bare y and n for booleans too. */
    static Optional<Boolean> flag(Scalar scalar) {
        if (scalar.type() == Scalar.Type.BOOLEAN) {
            return Optional.of(scalar.isTrue());
        }
        return scalar.style() != Scalar.Style.QUOTED && scalar.text().matches("[yYnN]")
                ? Optional.of(scalar.text().equalsIgnoreCase("y"))
                : Optional.empty();
    }

    private static Optional<Node> any(Node node, Consumer<Node> misfits) {
        return (node instanceof Mapping ? mapOf(ANY) : node instanceof Sequence ? listOf(ANY) : TEXT)
                .fit(node, misfits);
    }

    /** Go's YAML refuses the escape of half a surrogate pair. */
    private static Scalar text(Scalar scalar) {
        return new Scalar(
                new String(scalar.text().getBytes(UTF_8), UTF_8), Scalar.Type.TEXT, scalar.style(), scalar.span());
    }

    private static Optional<Node> misfit(Node node, Consumer<Node> misfits) {
        misfits.accept(node);
        return Optional.empty();
    }
}
