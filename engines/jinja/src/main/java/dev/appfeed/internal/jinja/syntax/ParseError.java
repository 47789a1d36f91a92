package dev.appfeed.internal.jinja.syntax;

import dev.appfeed.internal.jinja.python.PyError;
import org.jspecify.annotations.Nullable;

/** The reason why parsing stops. */
public final class ParseError extends RuntimeException {
    /** Whether the source is invalid Jinja2, unsupported here, or beyond a limit. */
    public enum Violation {
        SYNTAX,
        UNSUPPORTED,
        LIMIT
    }

    private final Violation violation;
    private final Span span;
    private final String reason;
    private final @Nullable String hint;

    ParseError(Violation violation, Span span, String reason, @Nullable String hint) {
        super(reason, null, false, false);
        this.violation = violation;
        this.span = span;
        this.reason = reason;
        this.hint = hint;
    }

    ParseError(Span span, String reason, @Nullable String hint) {
        this(Violation.SYNTAX, span, reason, hint);
    }

    static ParseError unsupported(Span span, String feature, @Nullable String hint) {
        return new ParseError(
                Violation.UNSUPPORTED, span, PyError.unsupported(feature).reason(), hint);
    }

    public static ParseError limit(Span span, String subject, int limit) {
        return new ParseError(Violation.LIMIT, span, subject + " than the limit of " + limit, null);
    }

    public Violation violation() {
        return violation;
    }

    public Span span() {
        return span;
    }

    public String reason() {
        return reason;
    }

    public @Nullable String hint() {
        return hint;
    }
}
