package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.jinja.Data;
import dev.appfeed.internal.jinja.Evaluation;
import dev.appfeed.internal.jinja.Piece;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reports where a SentinelC controller would not get the value that appfeed does. A controller appends a filter to each
 * {@code {{ }}} that writes YAML, and pastes the result into the text. That is right only if the filter reaches the
 * whole expression and the result is a whole scalar.
 */
final class ControllerSafety {
    private static final int LONGEST_REWRITE = 160;

    private ControllerSafety() {}

    static void check(Scalar scalar, TemplateOutput.Split split, SourceText template, Problems problems) {
        String fix = null;
        for (Piece.Printed printed : split.values()) {
            Span at = template.span(printed.start(), printed.end());
            if (printed.value() instanceof Data.Undefined) {
                problems.add(
                        Rule.TEMPLATE_UNDEFINED,
                        at,
                        "this expression has no value, so a controller writes null or refuses to install",
                        "give it one with `| default(\"\")`, or with an `else`");
            }
            if (split.isOneValue() && hasItems(printed.value())) {
                problems.add(
                        Rule.TEMPLATE_UNSAFE_PLACEHOLDER,
                        at,
                        "a SentinelC controller writes a list or a map without indenting it, which breaks the YAML",
                        "write one line for each item, in a {% for %} loop");
                continue;
            }
            Optional<String> hazard =
                    printed.form() == Piece.Form.BLOCK ? Optional.empty() : hazard(scalar, split, printed);
            if (hazard.isPresent()) {
                fix = fix == null ? fix(scalar, split, template) : fix;
                problems.add(Rule.TEMPLATE_UNSAFE_PLACEHOLDER, at, hazard.get(), fix);
            }
        }
    }

    /** Checks what macros and blocks gather, and tells whether the output can be read as a controller would read it. */
    static boolean checkBlocks(Evaluation rendering, SourceText template, Problems problems) {
        List<Piece.Printed> structural = rendering.pieces().stream()
                .flatMap(piece -> piece instanceof Piece.Printed block && block.form() == Piece.Form.BLOCK
                        ? Stream.of(block)
                        : Stream.empty())
                .filter(block ->
                        block.value() instanceof Data.Text text && !text.value().matches("\\w[\\w ./=-]*"))
                .toList();
        for (Piece.Printed block : structural) {
            problems.add(
                    Rule.TEMPLATE_UNSUPPORTED,
                    template.span(block.start(), block.end()),
                    "a controller would read this block's output as YAML, but appfeed never parses text that holds values",
                    "write the YAML outside the block, and apply filters inside {{ }}");
        }
        for (Piece.Literal tag : structural.isEmpty() ? rendering.captured() : List.<Piece.Literal>of()) {
            problems.add(
                    Rule.TEMPLATE_UNSAFE_PLACEHOLDER,
                    template.span(tag.start(), tag.end()),
                    "inside a macro or a block, a SentinelC controller corrupts values: 123 arrives as '123'",
                    "build the text in an expression instead, like {% set line = \"listen \" ~ name %}");
        }
        return structural.isEmpty();
    }

    private static boolean hasItems(Data value) {
        return (value instanceof Data.Items list && !list.items().isEmpty())
                || (value instanceof Data.Entries map && !map.entries().isEmpty());
    }

    private static boolean isMarkup(Piece.Printed printed) {
        return printed.value() instanceof Data.Text text && text.markup();
    }

    private static Optional<String> hazard(Scalar scalar, TemplateOutput.Split split, Piece.Printed printed) {
        if (printed.form() == Piece.Form.COMPOUND) {
            return Optional.of(
                    "a SentinelC controller quotes only the last operand of this expression, which corrupts it");
        }
        if (!(printed.value() instanceof Data.Text)) {
            return Optional.empty();
        }
        if (isMarkup(printed)) {
            return Optional.of(
                    "a SentinelC controller writes the result of `tojson`, `e` or `safe` with a Python tag, which breaks the YAML");
        }
        if (scalar.style() == Scalar.Style.QUOTED) {
            return Optional.of("between quotes, a SentinelC controller corrupts values: 123 arrives as '123'");
        }
        if (scalar.style() == Scalar.Style.BLOCK || !split.isOneValue()) {
            return Optional.of("inside other text, a SentinelC controller corrupts values: 123 arrives as '123'");
        }
        return Optional.of("between brackets, a SentinelC controller splits a value at each comma")
                .filter(message -> scalar.style() == Scalar.Style.FLOW);
    }

    private static String fix(Scalar scalar, TemplateOutput.Split split, SourceText template) {
        var operands = new ArrayList<String>();
        for (int i = 0; i < split.texts().size(); i++) {
            if (!split.texts().get(i).isEmpty()) {
                operands.add(literal(split.texts().get(i)));
            }
            if (i < split.values().size()) {
                operands.add(operand(split.values().get(i), split.isOneValue(), template));
            }
        }
        // Concatenation turns markup into plain text.
        if (operands.size() == 1 && isMarkup(split.values().get(0))) {
            operands.add(0, literal(""));
        }
        String whole = operands.size() == 1 ? operands.get(0) : "(" + String.join(" ~ ", operands) + ")";
        // With a tag inside, the text is only what this one rendering made of it.
        boolean complete = !scalar.span().text().contains("{%");
        String safe = complete && whole.length() <= LONGEST_REWRITE
                ? "{{ " + whole + " }}"
                : "one expression, like {{ (\"text \" ~ name) }},";
        return switch (scalar.style()) {
            case FLOW -> "write " + safe + " on a line of its own, in a list or map without brackets";
            case QUOTED -> "write " + safe + " as the whole value, without quotes";
            default -> "write " + safe + " as the whole value";
        };
    }

    private static String operand(Piece.Printed printed, boolean alone, SourceText template) {
        String expression = template.span(printed.expressionStart(), printed.expressionEnd())
                .text()
                .strip();
        String operand = printed.form() == Piece.Form.COMPOUND ? "(" + expression + ")" : expression;
        // `~` would spell a boolean as Python does, with a capital.
        return !alone && printed.value() instanceof Data.Bool ? operand + " | lower" : operand;
    }

    private static String literal(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\t", "\\t")
                + '"';
    }
}
