package dev.appfeed.internal.review;

import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One difference, as it may be shown: a secret is already masked.
 *
 * @param path such as {@code spec.containers[web].image}; empty for the whole thing
 * @param before null if it was absent
 */
public record FieldChange(
        String path, @Nullable String before, @Nullable String after, Shape shape) {
    private static final Pattern VERSION_LABEL =
            Pattern.compile(".*metadata\\.labels\\W+(helm\\.sh/chart|chart|(app\\.kubernetes\\.io/)?version)\\W*");

    /** What the two sides are. */
    public enum Shape {
        SCALAR,
        /** A map or a list, as YAML. */
        COLLECTION,
        /** Texts of several lines, as they are. */
        TEXT
    }

    public boolean text() {
        return shape == Shape.TEXT;
    }

    /** The same with whatever these match masked. */
    FieldChange without(Collection<Pattern> secrets) {
        return new FieldChange(path, masked(before, secrets), masked(after, secrets), shape);
    }

    private static @Nullable String masked(@Nullable String side, Collection<Pattern> secrets) {
        return side == null ? null : Mask.matchesIn(side, secrets);
    }

    /** Whether it is a label that any new version changes. */
    public boolean isVersionLabel() {
        return VERSION_LABEL.matcher(path).matches() && before != null && after != null;
    }

    /** Whether it fits on one line beside its path. */
    public boolean isShort() {
        return shape == Shape.SCALAR
                && !path.isEmpty()
                && Stream.of(before, after).noneMatch(side -> side != null && side.contains("\n"));
    }
}
