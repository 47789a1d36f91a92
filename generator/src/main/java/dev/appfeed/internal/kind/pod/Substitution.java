package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.jinja.Data;
import dev.appfeed.internal.jinja.Piece;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Mappings;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Replaces the tokens in a parsed template by their values. Only a list or a map that stands alone becomes one. */
final class Substitution {
    private static final int MAX_BYTES = 32 << 20;
    private static final int BYTES_PER_NODE = 64;
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?");

    private final TemplateOutput output;
    private final Problems problems;
    private long bytes;

    private Substitution(TemplateOutput output, Problems problems) {
        this.output = output;
        this.problems = problems;
    }

    /** Empty after reporting that aliases repeat the values beyond the limit of one rendering. */
    static Optional<Node> apply(Node parsed, TemplateOutput output, Problems problems) {
        var substitution = new Substitution(output, problems);
        Node filled = substitution.fill(parsed);
        if (substitution.bytes <= MAX_BYTES) {
            return Optional.of(filled);
        }
        problems.add(
                Rule.LIMIT_RENDERING,
                parsed.span(),
                "with its aliases expanded, the Pod is larger than the limit of " + (MAX_BYTES >> 20) + " MiB",
                "repeat large values less often");
        return Optional.empty();
    }

    private Node fill(Node node) {
        if (bytes > MAX_BYTES) {
            return node;
        }
        if (node instanceof Sequence list) {
            return new Sequence(list.items().stream().map(this::fill).toList(), list.span());
        }
        if (node instanceof Mapping map) {
            List<Mapping.Entry> entries = map.entries().stream()
                    .map(entry -> new Mapping.Entry(key(entry.key()), fill(entry.value())))
                    .toList();
            return new Mapping(Mappings.unique(entries, problems), map.span());
        }
        var scalar = (Scalar) node;
        TemplateOutput.Split split = split(scalar);
        boolean unquoted = scalar.style() == Scalar.Style.PLAIN || scalar.style() == Scalar.Style.FLOW;
        return unquoted && split.isOneValue()
                ? node(split.values().get(0).value(), scalar.span())
                : join(scalar, split, unquoted);
    }

    private Scalar key(Scalar key) {
        return join(key, split(key), false);
    }

    private TemplateOutput.Split split(Scalar scalar) {
        TemplateOutput.Split split = output.split(scalar.text());
        ControllerSafety.check(scalar, split, output.source(), problems);
        return split;
    }

    private Scalar join(Scalar scalar, TemplateOutput.Split split, boolean unquoted) {
        if (split.values().isEmpty()) {
            return scalar;
        }
        var text = new StringBuilder(split.texts().get(0));
        boolean onlyNumbers = true;
        for (int i = 0; i < split.values().size() && bytes <= MAX_BYTES; i++) {
            Piece.Printed printed = split.values().get(i);
            if (!(node(printed.value(), scalar.span()) instanceof Scalar part)) {
                problems.add(
                        Rule.TEMPLATE_UNSUPPORTED,
                        output.source().span(printed.start(), printed.end()),
                        "a list or a map cannot be part of a text or a key",
                        "turn it into text with `| join(\",\")` or `| tojson`, or let it stand alone, unquoted");
                return Scalar.computed(scalar.text(), Scalar.Type.UNKNOWN, scalar.span());
            }
            if (printed.value() instanceof Data.Unknown) {
                return Scalar.computed(scalar.text(), Scalar.Type.UNKNOWN, scalar.span());
            }
            onlyNumbers &= printed.value() instanceof Data.Numeric;
            text.append(part.text()).append(split.texts().get(i + 1));
        }
        // `{{ n }}000` is a number, as it is on a controller. Text never changes its type.
        boolean number = unquoted && onlyNumbers && PLAIN_NUMBER.matcher(text).matches();
        return number
                ? Scalar.computedNumber(text.toString(), scalar.span())
                : Scalar.computed(text.toString(), Scalar.Type.TEXT, scalar.span());
    }

    private Node node(Data data, Span at) {
        bytes += BYTES_PER_NODE + (data instanceof Data.Text text ? text.value().length() : 0);
        if (data instanceof Data.Items list) {
            return new Sequence(
                    list.items().stream().map(item -> node(item, at)).toList(), at);
        }
        if (data instanceof Data.Entries map) {
            var entries = new ArrayList<Mapping.Entry>();
            for (Map.Entry<Data, Data> entry : map.entries()) {
                if (node(entry.getKey(), at) instanceof Scalar key) {
                    entries.add(new Mapping.Entry(key, node(entry.getValue(), at)));
                } else {
                    problems.add(
                            Rule.TEMPLATE_UNSUPPORTED, at, "a tuple cannot be a key in a Pod", "use text as the key");
                }
            }
            return new Mapping(Mappings.unique(entries, problems), at);
        }
        if (data instanceof Data.Text text) {
            return Scalar.computed(text.value(), Scalar.Type.TEXT, at);
        }
        if (data instanceof Data.Bool bool) {
            return Scalar.computed(String.valueOf(bool.value()), Scalar.Type.BOOLEAN, at);
        }
        if (data instanceof Data.Numeric number) {
            return Scalar.computedNumber(number.spelling(), at);
        }
        return data instanceof Data.Unknown
                ? Scalar.computed("", Scalar.Type.UNKNOWN, at)
                : Scalar.computed(data instanceof Data.None ? "null" : "", Scalar.Type.NULL, at);
    }
}
