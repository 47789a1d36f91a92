package dev.appfeed.internal.problem;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Severity;
import org.jspecify.annotations.Nullable;

/** A finding, before the library's settings have given it a severity. */
public record Problem(Rule rule, Place at, String message, String hint) {
    /** The same finding under another rule. */
    public Problem as(Rule other) {
        return new Problem(other, at, message, hint);
    }

    /** The same finding, with words on when it happens after its message. */
    public Problem followedBy(String circumstances) {
        return new Problem(rule, at, message + circumstances, hint);
    }

    public Diagnostic toDiagnostic(Severity severity, @Nullable String app) {
        Diagnostic.Position position = at instanceof Span span ? span.position() : null;
        return new Diagnostic(rule.id(), severity, app, at.path(), position, message, hint);
    }
}
