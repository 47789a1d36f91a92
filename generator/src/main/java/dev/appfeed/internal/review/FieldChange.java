package dev.appfeed.internal.review;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One difference, as it may be shown: a secret is already masked.
 *
 * @param path such as {@code spec.containers[web].image}; empty for the whole thing
 * @param before YAML, or with {@code text} the text itself; null if it was absent
 * @param text whether the two sides are texts of several lines
 */
public record FieldChange(
        String path, @Nullable String before, @Nullable String after, boolean text) {
    /** Whether it fits on one line beside its path. */
    public boolean isShort() {
        return !text
                && !path.isEmpty()
                && Stream.of(before, after).noneMatch(side -> side != null && side.contains("\n"));
    }
}
