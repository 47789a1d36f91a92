package dev.appfeed.feed;

import dev.appfeed.feed.Update.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What a pull remembers of an installable app, so that the next pull can tell whether it changed.
 *
 * @param entry the digest of its entry in the index
 */
record AppFingerprint(String kind, String version, String entry) {
    static SortedMap<String, AppFingerprint> allIn(Index index) {
        var fingerprints = new TreeMap<String, AppFingerprint>();
        for (Index.App app : index.apps()) {
            if (app.latest() != null && app.withdrawn() == null && FeedReader.knows(app.kind())) {
                String entry = FileDigest.of(FeedJson.toBytes(app)).sha256();
                fingerprints.put(app.name(), new AppFingerprint(app.kind(), app.latest(), entry));
            }
        }
        return fingerprints;
    }

    static List<Change> changes(SortedMap<String, AppFingerprint> before, SortedMap<String, AppFingerprint> after) {
        var names = new TreeSet<>(before.keySet());
        names.addAll(after.keySet());
        var changes = new ArrayList<Change>();
        for (String name : names) {
            AppFingerprint old = before.get(name);
            AppFingerprint now = after.get(name);
            if (old == null && now != null) {
                changes.add(new Change(Change.Type.ADDED, name, now.kind, now.version, null));
            } else if (old != null && now == null) {
                changes.add(new Change(Change.Type.REMOVED, name, old.kind, null, old.version));
            } else if (old != null && now != null && !old.equals(now)) {
                changes.add(new Change(Change.Type.UPDATED, name, now.kind, now.version, old.version));
            }
        }
        return changes;
    }
}
