package dev.appfeed.internal.storage.git;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The commit times on the last and the first line of {@code git log -- path}; null where they are not known. */
public record PathDates(@Nullable Instant created, @Nullable Instant changed) {
    public static final PathDates UNKNOWN = new PathDates(null, null);
}
