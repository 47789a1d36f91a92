package dev.appfeed.internal.site;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an app's history.
 *
 * @param changes since the next lower version; null for the lowest
 */
record Version(
        Index.ReleaseLink link,
        Release.@Nullable Chart chart,
        @Nullable List<Change> changes) {
    /** Any more are folded away. */
    static final int CHANGES_IN_SIGHT = 10;

    /** The releases are those of the entry, in its order. */
    static List<Version> of(Index.App entry, List<Release> releases) {
        var versions = new ArrayList<Version>();
        for (int i = 0; i < releases.size(); i++) {
            Release release = releases.get(i);
            versions.add(new Version(
                    entry.releases().get(i),
                    release.chart(),
                    i + 1 < releases.size() ? Changes.between(releases.get(i + 1), release) : null));
        }
        return versions;
    }
}
