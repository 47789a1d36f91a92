package dev.appfeed.internal.kind.chart;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import dev.appfeed.internal.kind.helm.ValueKeys;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.model.Constraints;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.model.Variable.Trait;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.regex.Regexp;
import dev.appfeed.internal.regex.RegexpException;
import dev.appfeed.internal.syntax.JsonReader;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes a variable of each single value that {@code values.schema.json} describes, named by its dotted path. Helm holds
 * the values to the whole schema when it renders; what is read here lets an error point at the line of a value.
 */
final class SchemaVariables {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_PROPERTIES = 10_000;
    /** A required boolean may be false. */
    private static final Constraints.Syntax BOOLEAN = new Constraints.Syntax(
            "boolean", "true or false", "true", text -> text.matches("(?i)true|false|yes|no|on|off"));

    private final Chart chart;
    private final Mapping root;
    private final ValueKeys keys;
    private final List<Variable> variables = new ArrayList<>();
    private int visited;

    private SchemaVariables(Chart chart, Mapping root, ValueKeys keys) {
        this.chart = chart;
        this.root = root;
        this.keys = keys;
    }

    static List<Variable> read(Chart chart, ValueKeys keys, Problems problems) {
        var found = new Problems();
        Optional<Node> schema = chart.text(Chart.SCHEMA).flatMap(text -> JsonReader.read(text, found));
        found.list()
                .forEach(problem ->
                        problems.add(problem.as(schema.isEmpty() ? Rule.CHART_INVALID : Rule.CHART_DUPLICATE_KEY)));
        if (schema.orElse(null) instanceof Mapping map) {
            var reader = new SchemaVariables(chart, map, keys);
            reader.object(reader.resolved(map), List.of(), true);
            return reader.variables;
        }
        return List.of();
    }

    /** {@code present}: whether the object is there in every installation, so that what it requires always is. */
    private void object(Mapping schema, List<String> path, boolean present) {
        List<String> required = texts(schema, "required");
        for (Mapping.Entry property :
                schema.mapping("properties").map(Mapping::entries).orElse(List.of())) {
            if (property.value() instanceof Mapping written && path.size() < MAX_DEPTH && visited++ < MAX_PROPERTIES) {
                Mapping child = resolved(written);
                List<String> childPath =
                        Stream.concat(path.stream(), Stream.of(property.name())).toList();
                boolean inValues = Nodes.find(chart.values(), childPath).isPresent();
                boolean needed = present && required.contains(property.name());
                object(child, childPath, inValues || needed);
                type(child)
                        .ifPresent(type ->
                                add(childPath, property.key().span(), child, type, needed && !inValues, inValues));
            }
        }
    }

    private void add(List<String> path, Span at, Mapping schema, String jsonType, boolean missing, boolean inValues) {
        String name = String.join(".", path);
        String format = schema.text("format").orElse("");
        boolean secret = format.equals("password")
                || schema.scalar("writeOnly").filter(Scalar::isTrue).isPresent();
        boolean neverEmpty =
                bound(schema, "minLength").filter(length -> length.signum() > 0).isPresent();
        var traits = EnumSet.noneOf(Trait.class);
        traits.addAll(secret ? Set.of(Trait.SECRET) : Set.of());
        traits.addAll(missing || (inValues && neverEmpty) ? Set.of(Trait.REQUIRED) : Set.of());
        Variable.Type type = switch (jsonType) {
            case "boolean" -> Variable.Type.CHECKBOX;
            case "integer", "number" -> Variable.Type.NUMBER;
            default -> secret ? Variable.Type.PASSWORD : Variable.Type.TEXT;
        };
        // Helm itself pays no heed to a schema's default.
        Optional<Default> fromSchema = schema.scalar("default")
                .filter(value -> missing && !value.text().isEmpty())
                .map(value -> new Default.Literal(value.text(), value));
        keys.put(name, path, jsonType.equals("string") ? otherTypes(schema) : Set.of());
        variables.add(new Variable(
                name,
                at,
                type,
                LocalizedText.english(schema.text("title").orElse(name)),
                schema.text("description").map(LocalizedText::english).orElse(LocalizedText.EMPTY),
                new Constraints(
                        type == Variable.Type.CHECKBOX
                                ? BOOLEAN
                                : type == Variable.Type.NUMBER ? number(schema, jsonType.equals("integer")) : null,
                        schema.text("pattern").flatMap(SchemaVariables::regexp).orElse(null),
                        type == Variable.Type.CHECKBOX
                                ? List.of()
                                : texts(schema, "enum").stream()
                                        .map(value -> new Release.Option(value, null))
                                        .toList(),
                        null,
                        null),
                ValueKeys.ownDefault(chart, path).or(() -> fromSchema).orElse(new Default.None(null)),
                null,
                traits,
                true,
                List.of()));
    }

    private static List<String> types(Mapping schema) {
        return Stream.of(List.of(schema), schema.mappings("oneOf"), schema.mappings("anyOf"))
                .flatMap(List::stream)
                .flatMap(choice -> choice.text("type").map(List::of).orElse(texts(choice, "type")).stream())
                .toList();
    }

    private static Set<Scalar.Type> otherTypes(Mapping schema) {
        return types(schema).stream()
                .flatMap(type -> switch (type) {
                    case "integer" -> Stream.of(Scalar.Type.INTEGER);
                    case "number" -> Stream.of(Scalar.Type.INTEGER, Scalar.Type.FLOAT);
                    case "boolean" -> Stream.of(Scalar.Type.BOOLEAN);
                    default -> Stream.<Scalar.Type>empty();
                })
                .collect(Collectors.toSet());
    }

    private static Optional<String> type(Mapping schema) {
        List<String> types = types(schema);
        boolean untypedChoice = types.isEmpty()
                && schema.get("enum").orElse(schema) instanceof Sequence list
                && list.items().stream()
                        .allMatch(item -> item instanceof Scalar scalar && scalar.type() == Scalar.Type.TEXT);
        // Where text is allowed beside a number, only text can carry every value.
        return untypedChoice
                ? Optional.of("string")
                : Stream.of("string", "number", "integer", "boolean")
                        .filter(types::contains)
                        .findFirst();
    }

    private static Constraints.Syntax number(Mapping schema, boolean whole) {
        Optional<BigDecimal> least = bound(schema, "minimum");
        Optional<BigDecimal> most = bound(schema, "maximum");
        Predicate<BigDecimal> inRange =
                value -> least.filter(limit -> value.compareTo(limit) < 0).isEmpty()
                        && most.filter(limit -> value.compareTo(limit) > 0).isEmpty();
        Pattern digits = Pattern.compile(
                whole ? "[-+]?\\d{1,30}" : "[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,3})?");
        return new Constraints.Syntax(
                whole ? "integer" : "number",
                (whole ? "a whole number" : "a number")
                        + least.map(limit -> " from " + limit).orElse("")
                        + most.map(limit -> " up to " + limit).orElse(""),
                inRange.test(BigDecimal.ONE)
                        ? "1"
                        : least.or(() -> most).orElseThrow().toString(),
                text -> digits.matcher(text).matches() && inRange.test(new BigDecimal(text)),
                least.orElse(null),
                most.orElse(null));
    }

    /** Patterns that mean the same to Python and to Helm are the common ones; Helm checks the others. */
    private static Optional<Regexp> regexp(String pattern) {
        try {
            return pattern.contains("[:") ? Optional.empty() : Optional.of(Regexp.python(pattern));
        } catch (RegexpException e) {
            return Optional.empty();
        }
    }

    /** Follows references within the file; a schema's own keys win. */
    private Mapping resolved(Mapping schema) {
        Mapping result = schema;
        Optional<String> reference = schema.text("$ref");
        for (int hops = 0;
                hops < MAX_DEPTH && reference.isPresent() && reference.get().startsWith("#/");
                hops++) {
            if (!(Nodes.find(root, List.of(reference.get().substring(2).split("/", -1)))
                            .orElse(null)
                    instanceof Mapping target)) {
                break;
            }
            result = new ValueTree(schema.span()).merge(target).merge(result).toMapping();
            reference = target.text("$ref");
        }
        return result;
    }

    private static Optional<BigDecimal> bound(Mapping schema, String key) {
        return schema.scalar(key).flatMap(Scalar::number);
    }

    private static List<String> texts(Mapping schema, String key) {
        return schema.get(key).orElse(schema) instanceof Sequence list
                ? list.items().stream()
                        .flatMap(item -> item instanceof Scalar scalar && !item.isNull()
                                ? Stream.of(scalar.text())
                                : Stream.empty())
                        .toList()
                : List.of();
    }
}
