package dev.appfeed.internal.model;

import dev.appfeed.feed.Release;
import java.util.Collections;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a {@link Release} that only some kinds have.
 *
 * @param labels for the release's chart, if it has one
 */
public record ReleasePart(
        Release.@Nullable Pod pod,
        Release.@Nullable Strongly strongly,
        Release.@Nullable Olares olares,
        SortedMap<String, String> labels) {
    public static final ReleasePart NONE = new ReleasePart(null, null, null, Collections.emptySortedMap());
}
