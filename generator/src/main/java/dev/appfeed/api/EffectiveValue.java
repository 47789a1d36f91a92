package dev.appfeed.api;

import org.jspecify.annotations.Nullable;

/**
 * The value that one variable has in an instance.
 *
 * @param value masked if it is sensitive; a generator or {@code {from_env: NAME}} stands as it is written
 * @param sensitive whether the variable is a secret or a password
 * @param source {@code default}, {@code platform}, {@code environment}, {@code instance}, {@code dotenv} or {@code app}
 * @param file null if the value is written nowhere
 */
public record EffectiveValue(
        String name,
        String value,
        boolean sensitive,
        String source,
        @Nullable String file,
        @Nullable Integer line) {
    /** The value on one line, in quotes where its ends would not be clear. */
    String displayed() {
        String inert = DiagnosticText.inert(value);
        return value.isEmpty() || !value.equals(value.strip()) || !value.equals(inert) ? '"' + inert + '"' : value;
    }
}
