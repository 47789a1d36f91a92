package dev.appfeed.api;

import org.jspecify.annotations.Nullable;

/**
 * One thing said about a library.
 *
 * @param id stable across releases, such as {@code network.type}
 * @param app null if it concerns the library as a whole
 * @param file a file or folder, relative to the library and with forward slashes
 * @param position null if it concerns the file or folder as a whole
 * @param hint how to fix it
 */
public record Diagnostic(
        String id,
        Severity severity,
        @Nullable String app,
        String file,
        @Nullable Position position,
        String message,
        @Nullable String hint) {

    /**
     * A stretch of one line. Lines and columns count from 1; columns and lengths are in Unicode code points.
     *
     * @param sourceLine the whole line; if it might hold a secret, its value is masked or it is null
     */
    public record Position(
            int line, int column, int length, @Nullable String sourceLine) {}

    /** The diagnostic as a compiler would print it: several lines, with the source, a caret and the hint. */
    public String toText(boolean color) {
        return new DiagnosticText(color).format(this);
    }
}
