package dev.appfeed.internal.emit;

import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.site.ChartDetails;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import dev.appfeed.internal.syntax.yaml.YamlWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists a chart's values: the keys of its {@code values.yaml} in their order, each map's followed by those that only the schema has. */
final class ValuesReference {
    /** These bound a page, as aliases and references can multiply a small file. */
    private static final int MAX_KEYS = 5_000;

    private static final int MAX_CHARS = 1 << 20;
    private static final int MAX_CHARS_OF_A_TEXT = 2_000;

    private final ValueComments comments;
    private final Set<String> secrets;
    private final List<ChartDetails.Value> values = new ArrayList<>();
    /** The schemas of the maps that are being listed, so that one which contains itself is listed once. */
    private final Set<Mapping> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private int keys;
    private int chars;
    private boolean cut;

    /** A default that holds one of the {@code secrets} is masked. */
    ValuesReference(Mapping defaults, Mapping schema, Set<String> secrets) {
        this.comments = new ValueComments(defaults.span().source());
        this.secrets = secrets;
        addChildren("", defaults, ValueSchema.of(schema), 0);
    }

    List<ChartDetails.Value> values() {
        return List.copyOf(values);
    }

    boolean isCut() {
        return cut;
    }

    private void addChildren(String prefix, Mapping map, ValueSchema schema, int depth) {
        List<Mapping> entered = schema.parts().stream().filter(open::add).toList();
        boolean repeats = entered.size() < schema.parts().size() || depth >= YamlReader.MAX_DEPTH;
        Set<String> required = schema.required();
        List<String> names = Stream.concat(
                        map.entries().stream().map(Mapping.Entry::name),
                        repeats ? Stream.empty() : schema.propertyNames())
                .distinct()
                .toList();
        for (String name : names) {
            cut |= ++keys > MAX_KEYS || chars + prefix.length() + name.length() > MAX_CHARS;
            if (cut) {
                break;
            }
            add(
                    prefix + name.replace(".", "\\."),
                    map.entry(name).orElse(null),
                    schema.property(name),
                    required.contains(name),
                    depth);
        }
        entered.forEach(open::remove);
    }

    private void add(String key, Mapping.@Nullable Entry entry, ValueSchema schema, boolean required, int depth) {
        ValueComments.Comment comment = comments.of(key.replace("\\.", "."), entry);
        if (comment.ignored()) {
            return;
        }
        Node value = entry == null ? schema.keyword("default").orElse(null) : entry.value();
        Mapping children = entry != null && value instanceof Mapping map ? map : Nodes.EMPTY;
        boolean isLeaf = children.entries().isEmpty();
        String description = firstOf(comment.text(), schema.text("description"));
        if (isLeaf || !description.isEmpty()) {
            String shown = comment.defaultValue() != null
                    ? comment.defaultValue()
                    : value != null && isLeaf ? yaml(value) : null;
            var row = new ChartDetails.Value(
                    key,
                    shortened(description),
                    shortened(firstOf(schema.type(), comment.type(), typeOf(value))),
                    shown == null ? null : shortened(shown),
                    // A default meets the demand.
                    required && (entry == null || entry.value().isNull()),
                    schema.keyword("enum").orElse(Nodes.EMPTY) instanceof Sequence options
                            ? options.items().stream().map(YamlWriter::flow).toList()
                            : List.of(),
                    shortened(schema.text("pattern")));
            values.add(row);
            chars += row.toString().length();
        }
        addChildren(key + ".", children, schema, depth + 1);
    }

    private String yaml(Node value) {
        return Nodes.scalars(value).anyMatch(scalar -> secrets.contains(scalar.text()))
                ? SourceText.MASK
                : YamlWriter.write(value).stripTrailing();
    }

    /** In JSON Schema's words. */
    private static String typeOf(@Nullable Node value) {
        if (value instanceof Scalar scalar) {
            return switch (scalar.type()) {
                case TEXT -> "string";
                case INTEGER -> "integer";
                case FLOAT -> "number";
                case BOOLEAN -> "boolean";
                case NULL, UNKNOWN -> "";
            };
        }
        return value == null ? "" : value instanceof Mapping ? "object" : "array";
    }

    private static String firstOf(String... texts) {
        return Stream.of(texts).filter(text -> !text.isBlank()).findFirst().orElse("");
    }

    private static String shortened(String text) {
        if (text.length() <= MAX_CHARS_OF_A_TEXT) {
            return text;
        }
        return text.substring(
                        0, MAX_CHARS_OF_A_TEXT - (Character.isLowSurrogate(text.charAt(MAX_CHARS_OF_A_TEXT)) ? 1 : 0))
                + "…";
    }
}
