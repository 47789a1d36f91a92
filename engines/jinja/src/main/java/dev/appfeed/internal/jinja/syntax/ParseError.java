package dev.appfeed.internal.jinja.syntax;

import dev.appfeed.internal.jinja.python.PyError;
import org.jspecify.annotations.Nullable;

/** The reason why parsing stops. */
public final class ParseError extends RuntimeException {
    /** Whose rule the source breaks. */
    public enum Kind {
        SYNTAX,
        UNSUPPORTED,
        LIMIT
    }

    private final Kind kind;
    private final Span span;
    private final String reason;
    private final @Nullable String hint;

    ParseError(Kind kind, Span span, String reason, @Nullable String hint) {
        super(reason, null, false, false);
        this.kind = kind;
        this.span = span;
        this.reason = reason;
        this.hint = hint;
    }

    ParseError(Span span, String reason, @Nullable String hint) {
        this(Kind.SYNTAX, span, reason, hint);
    }

    static ParseError unsupported(Span span, String feature, @Nullable String hint) {
        return new ParseError(
                Kind.UNSUPPORTED, span, PyError.unsupported(feature).reason(), hint);
    }

    public static ParseError limit(Span span, String subject, int limit) {
        return new ParseError(Kind.LIMIT, span, subject + " than the limit of " + limit, null);
    }

    public Kind kind() {
        return kind;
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
