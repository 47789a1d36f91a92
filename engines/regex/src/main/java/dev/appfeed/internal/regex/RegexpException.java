package dev.appfeed.internal.regex;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A pattern is not valid. The message is a clause for use inside a sentence: lower-case start, no full stop. */
public final class RegexpException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int offset;
    private final @Nullable String hint;

    RegexpException(String message, int offset) {
        this(message, offset, null);
    }

    RegexpException(String message, int offset, @Nullable String hint) {
        super(message);
        this.offset = offset;
        this.hint = hint;
    }

    /** The index of the {@code char} in the pattern where the invalid part starts. */
    public int offset() {
        return offset;
    }

    /** How to fix the pattern, if its intent can be guessed. */
    public Optional<String> hint() {
        return Optional.ofNullable(hint);
    }
}
