package dev.appfeed.internal.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Shorthands for the tests of this package. */
final class Renderings {
    private Renderings() {}

    static Value decimal(String spelling) {
        return new Value.Decimal(new BigDecimal(spelling), spelling);
    }

    static Evaluation render(String source, Map<String, Value> variables) {
        return Template.parse(source).render(variables, Map.of());
    }

    /** The static errors, then those of a rendering. */
    static List<TemplateError> errors(String source, Map<String, Value> variables) {
        Template template = Template.parse(source);
        List<TemplateError> errors = new ArrayList<>(template.errors());
        if (template.parsed()) {
            errors.addAll(template.render(variables, Map.of()).errors());
        }
        return errors;
    }

    static TemplateError onlyError(String source, Map<String, Value> variables) {
        List<TemplateError> errors = errors(source, variables);
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }

    /** The text that Jinja2 would give for a rendering that prints only scalars, with "?" for an unknown one. */
    static String text(String source, Evaluation rendering) {
        return rendering.pieces().stream()
                .map(piece -> piece instanceof Piece.Literal literal
                        ? source.substring(literal.start(), literal.end())
                        : text(((Piece.Printed) piece).value()))
                .collect(Collectors.joining());
    }

    private static String text(Data data) {
        if (data instanceof Data.Text text) {
            return text.value();
        }
        if (data instanceof Data.Numeric number) {
            return number.spelling();
        }
        if (data instanceof Data.Bool bool) {
            return bool.value() ? "True" : "False";
        }
        Map<Data, String> fixed = Map.of(new Data.None(), "None", new Data.Undefined(), "", new Data.Unknown(), "?");
        return Objects.requireNonNull(fixed.get(data), "not a scalar");
    }
}
