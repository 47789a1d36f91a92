package dev.appfeed.internal.kubernetes;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds a resource to its Kubernetes type: reports unknown and mistyped fields, and makes text of what must be text. */
public final class KubernetesFields {
    public static final String ONE_VALUE =
            "text from {{ }} is always one value, never YAML, even if a macro or `tojson` made it; write the lines out in a `for`, or print a list or a map";

    /** A value's place in its resource: the key above it, the way there, and the types that enclose it. */
    private record Slot(Span key, String path, List<String> enclosing) {
        Slot item(Node item, int index) {
            return new Slot(item.span(), path + "[" + index + "]", enclosing);
        }

        Slot child(Scalar name, String owner) {
            // A computed key may be a secret.
            String step = name.style() == Scalar.Style.COMPUTED ? "*" : name.text();
            return new Slot(
                    name.span(),
                    path.isEmpty() ? step : path + "." + step,
                    Stream.concat(Stream.of(owner), enclosing.stream()).toList());
        }
    }

    private final Problems problems;

    private KubernetesFields(Problems problems) {
        this.problems = problems;
    }

    /** Anything that calls itself another kind than Pod is left as it is. */
    public static Node conform(Node resource, Problems problems) {
        return resource instanceof Mapping map
                        && map.scalar("kind")
                                .map(kind -> kind.text().equals("Pod"))
                                .orElse(true)
                ? new KubernetesFields(problems).conform(map, "Pod", new Slot(map.span(), "", List.of()))
                : resource;
    }

    /** Only reports, and only on the kinds that are built into Kubernetes. */
    public static void check(Node resource, Problems problems) {
        if (resource instanceof Mapping map) {
            String version = map.text("apiVersion").orElse("");
            map.scalar("kind")
                    .ifPresent(kind -> KubernetesTypes.ofKind(version, kind.text())
                            .ifPresentOrElse(
                                    type -> new KubernetesFields(problems)
                                            .conform(map, type, new Slot(map.span(), "", List.of())),
                                    () -> checkLetterCase(version, kind, problems)));
        }
    }

    /** Whether {@link #check} reports the letter case of these. */
    public static boolean isMiscased(String apiVersion, String kind) {
        return KubernetesTypes.ofKind(apiVersion, kind).isEmpty()
                && KubernetesTypes.kindIgnoringCase(apiVersion, kind).isPresent();
    }

    /** Whether a built-in type, such as {@code Volume}, has a field. */
    public static boolean isField(String type, String name) {
        return KubernetesTypes.fieldsOf(type).containsKey(name);
    }

    private static void checkLetterCase(String version, Scalar kind, Problems problems) {
        KubernetesTypes.kindIgnoringCase(version, kind.text())
                .ifPresent(right -> problems.add(
                        Rule.RESOURCE_UNKNOWN_FIELD,
                        kind.span(),
                        "Kubernetes does not know this apiVersion and kind in this letter case",
                        "it knows " + right));
    }

    private Node conform(Node node, String type, Slot slot) {
        if (type.equals("any") || (node instanceof Scalar scalar && scalar.type() == Scalar.Type.UNKNOWN)) {
            return node;
        }
        if (type.startsWith("[")) {
            return node instanceof Sequence list
                    ? items(list, inner(type), slot)
                    : mistyped(node, "a list", isComputed(node) ? ONE_VALUE : listHint(node), slot);
        }
        if (type.startsWith("{") || Character.isUpperCase(type.charAt(0))) {
            return node instanceof Mapping map
                    ? entries(map, type, slot)
                    : mistyped(node, "a map", isComputed(node) ? ONE_VALUE : mapHint(type), slot);
        }
        return switch (type) {
            case "text" -> text(node, slot);
            case "boolean" ->
                node instanceof Scalar scalar && scalar.type() == Scalar.Type.BOOLEAN
                        ? node
                        : mistyped(
                                node,
                                "true or false",
                                conversionHint(node, "write true or false, without quotes", "`type: checkbox`"),
                                slot);
            case "int32" -> integer(node, Integer.SIZE, slot);
            case "int64" -> integer(node, Long.SIZE, slot);
            case "int-or-text" ->
                node instanceof Scalar scalar && scalar.type() == Scalar.Type.TEXT
                        ? node
                        : integer(node, Integer.SIZE, slot);
            case "quantity" -> quantity(node, slot);
            default -> throw new IllegalStateException("The table has an unknown type: " + type);
        };
    }

    private Node items(Sequence list, String itemType, Slot slot) {
        var items = new ArrayList<Node>();
        for (Node item : list.items()) {
            items.add(conform(item, itemType, slot.item(item, items.size())));
        }
        return new Sequence(items, list.span());
    }

    private Node entries(Mapping map, String type, Slot slot) {
        var entries = new ArrayList<Mapping.Entry>();
        for (Mapping.Entry entry : map.entries()) {
            String fieldType = type.startsWith("{")
                    ? inner(type)
                    : KubernetesTypes.fieldsOf(type).get(entry.name());
            if (fieldType == null && entry.key().type() != Scalar.Type.UNKNOWN) {
                reportUnknown(entry, type, slot);
            }
            // To Kubernetes a null field is an absent one.
            entries.add(
                    fieldType == null || entry.value().isNull()
                            ? entry
                            : new Mapping.Entry(
                                    entry.key(), conform(entry.value(), fieldType, slot.child(entry.key(), type))));
        }
        return new Mapping(entries, map.span());
    }

    private void reportUnknown(Mapping.Entry entry, String type, Slot slot) {
        Map<String, String> fields = KubernetesTypes.fieldsOf(type);
        String hint = Stream.concat(
                        slot.enclosing().stream(),
                        fields.values().stream().map(child -> child.replaceAll("[\\[\\]]", "")))
                .filter(other -> Character.isUpperCase(other.charAt(0))
                        && KubernetesTypes.fieldsOf(other).containsKey(entry.name()))
                .findFirst()
                .map(owner -> "it is a field of " + owner + "; check its indentation")
                .orElse("remove it, or use " + Messages.oneOf(fields.keySet()));
        problems.add(
                Rule.RESOURCE_UNKNOWN_FIELD,
                entry.key().span(),
                Messages.quoted(entry.key().written()) + " is not a field of " + type,
                Messages.suggest(entry.name(), fields.keySet(), hint));
    }

    private Node text(Node node, Slot slot) {
        if (!(node instanceof Scalar scalar) || scalar.isNull()) {
            return mistyped(
                    node, "text", "write one value; put it in quotes if it has \": \" or starts with a bracket", slot);
        }
        if (scalar.type() != Scalar.Type.TEXT && scalar.style() != Scalar.Style.COMPUTED) {
            problems.add(
                    Rule.RESOURCE_UNQUOTED_TEXT,
                    scalar.span(),
                    "YAML reads this as " + scalar.describe() + ", but " + slot.path() + " is text",
                    "write " + Messages.quoted(scalar.text()));
        }
        return scalar.as(Scalar.Type.TEXT);
    }

    private Node integer(Node node, int bits, Slot slot) {
        Optional<BigDecimal> whole = (node instanceof Scalar scalar ? scalar.number() : Optional.<BigDecimal>empty())
                .map(BigDecimal::stripTrailingZeros)
                .filter(number -> number.scale() <= 0);
        if (whole.isEmpty()) {
            return mistyped(
                    node,
                    "a whole number",
                    conversionHint(node, "write it in digits, without quotes", "`type: number`, or add `| int`"),
                    slot);
        }
        if (whole.get().abs().compareTo(BigDecimal.valueOf(2).pow(bits - 1)) >= 0) {
            problems.add(
                    Rule.RESOURCE_FIELD_TYPE,
                    node.span(),
                    slot.path() + " does not fit into " + bits + " bits",
                    "use a smaller number");
            return node;
        }
        return Scalar.computedNumber(whole.get().toPlainString(), node.span());
    }

    private Node quantity(Node node, Slot slot) {
        if (!(node instanceof Scalar scalar) || scalar.isNull() || scalar.type() == Scalar.Type.BOOLEAN) {
            return mistyped(node, "a quantity", Quantities.HINT, slot);
        }
        if (scalar.type() == Scalar.Type.TEXT && Quantities.parse(scalar.text()).isEmpty()) {
            // Another value might do, and this one may be a placeholder.
            Rule rule = scalar.style() == Scalar.Style.COMPUTED ? Rule.TEMPLATE_VALUE : Rule.RESOURCE_FIELD_TYPE;
            problems.add(
                    rule, node.span(), slot.path() + " is not a Kubernetes quantity", Quantities.hint(scalar.text()));
        }
        return node;
    }

    private Node mistyped(Node node, String wanted, String hint, Slot slot) {
        Span at = node instanceof Scalar ? node.span() : slot.key();
        problems.add(
                Rule.RESOURCE_FIELD_TYPE,
                at,
                slot.path() + " must be " + wanted + ", but it is " + node.describe(),
                hint);
        return node;
    }

    private static String conversionHint(Node node, String ifWritten, String variableOption) {
        if (!isComputed(node)) {
            return ifWritten;
        }
        return ((Scalar) node).type() == Scalar.Type.TEXT
                ? "let the placeholder stand alone and unquoted, and give its variable " + variableOption
                : "give the variable a value that suits the field";
    }

    private static boolean isComputed(Node node) {
        return node instanceof Scalar scalar && scalar.style() == Scalar.Style.COMPUTED;
    }

    private static String listHint(Node node) {
        return node instanceof Mapping
                ? "start each item with \"- \""
                : "put each item on a line of its own, after \"- \"";
    }

    private static String mapHint(String type) {
        return type.startsWith("{")
                ? "write `key: value` lines, with no \"- \""
                : "write `key: value` lines with the fields of " + type;
    }

    private static String inner(String type) {
        return type.substring(1, type.length() - 1);
    }
}
