package dev.appfeed.feed;

import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a subscriber remembers about its folder. It is stored apart from the feed's files, so it survives damage to
 * them.
 *
 * @param accepted null before the first pull
 * @param paths the files of the accepted index, which are ours to replace and delete
 * @param reported the apps as the last pull that ran to its end reported them
 * @param toInstall verified and staged, to be moved into place in this order
 * @param toDelete ours, and no longer listed
 */
record CopyState(
        @Nullable Accepted accepted,
        SortedSet<String> paths,
        SortedMap<String, AppFingerprint> reported,
        List<FeedFile> toInstall,
        List<String> toDelete) {

    static final CopyState EMPTY = new CopyState(null, new TreeSet<>(), new TreeMap<>(), List.of(), List.of());

    /** The newest index that passed every check. */
    record Accepted(long serial, FileDigest index, @Nullable CacheValidator validator) {}

    CopyState settled(SortedMap<String, AppFingerprint> reported) {
        return new CopyState(accepted, paths, reported, List.of(), List.of());
    }
}
