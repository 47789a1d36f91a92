package dev.appfeed.internal.values;

import dev.appfeed.internal.model.Variable;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * A variable with its value.
 *
 * @param text as it would be typed into a form
 * @param placeholder whether it only stands in for a value that is not known here
 */
public record Setting(Variable variable, String text, boolean placeholder) {
    public boolean ticked() {
        return ValueSyntax.checkbox(text).orElse(false);
    }

    public Optional<BigDecimal> number() {
        return ValueSyntax.number(text);
    }
}
