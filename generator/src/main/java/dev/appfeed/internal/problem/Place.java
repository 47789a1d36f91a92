package dev.appfeed.internal.problem;

/** Where a problem is: a {@link Span} of text, or a whole file or folder. */
public sealed interface Place permits Span, Place.Whole {
    /** Relative to the library. */
    String path();

    static Place of(String path) {
        return new Whole(path.isEmpty() ? "." : path);
    }

    /** A file or folder. */
    record Whole(String path) implements Place {}
}
