package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.syntax.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A located problem. Its message names types and source text, never a run-time value, which could be a secret.
 *
 * @param unknownName set for {@link Kind#UNKNOWN_NAME}, as are the {@code knownNames} of the same sort
 */
public record TemplateError(
        Kind kind,
        int start,
        int end,
        String message,
        @Nullable String hint,
        @Nullable String unknownName,
        List<String> knownNames) {
    /** What sort of problem it is. */
    public enum Kind {
        SYNTAX,
        /** The template needs another file. */
        OTHER_FILE,
        /** A filter, test or tag that Jinja2 lacks. */
        UNKNOWN_NAME,
        /** Valid Jinja2 that we cannot be sure to render identically. */
        UNSUPPORTED,
        /** Fails whatever the texts and numbers are. */
        TYPE,
        /** Fails for these particular values. */
        VALUE,
        /** Renders here, but not in Jinja2's immutable sandbox. */
        SANDBOX,
        LIMIT
    }

    static TemplateError at(Span span, Kind kind, String message, @Nullable String hint) {
        return new TemplateError(kind, span.start(), span.end(), message, hint, null, List.of());
    }
}
