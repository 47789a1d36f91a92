package dev.appfeed.internal.problem;

import dev.appfeed.api.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Where a problem is: a {@link Span} of text, or a place that is known without its file's text. */
public sealed interface Place permits Span, Place.Fixed {
    /** Relative to the library. */
    String path();

    /** The same place without the file's text, so that it is small and can be stored. */
    Fixed fixed();

    /** A whole file or folder. */
    static Place of(String path) {
        return new Fixed(path.isEmpty() ? "." : path, null);
    }

    /** A file or folder, with a position if it is a place within a file. */
    record Fixed(String path, Diagnostic.@Nullable Position position) implements Place {
        @Override
        public Fixed fixed() {
            return this;
        }
    }
}
