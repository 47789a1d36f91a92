package dev.appfeed.internal.storage.git;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;

/**
 * Runs {@code git log -- path} for many paths in one walk.
 *
 * <p>Git visits commits newest first and, at a merge, follows only the first parent that has the same content at the
 * path, if there is one. So each path has a history of its own. Here a set of paths travels down the graph together and
 * splits at merges; seen from any one path, commits come in the order that git would take them.
 */
final class HistoryWalk {
    private record Visit(RevCommit commit, long arrival) {}

    private final ObjectReader reader;
    private final TreeChanges changes;
    private final Set<ObjectId> shallowCommits;
    private final List<PathDates> dates;
    private final BitSet logged = new BitSet();

    private final PriorityQueue<Visit> queue = new PriorityQueue<>(
            Comparator.comparingLong((Visit visit) -> -seconds(visit.commit())).thenComparingLong(Visit::arrival));
    // These sets are shared along a line of commits, so none is changed once it is stored.
    private final Map<RevCommit, BitSet> waiting = new HashMap<>();
    private final Map<RevCommit, BitSet> seen = new HashMap<>();
    private long arrivals;

    HistoryWalk(ObjectReader reader, List<String> paths) throws IOException {
        this.reader = reader;
        this.changes = new TreeChanges(reader, paths);
        this.shallowCommits = reader.getShallowCommits();
        this.dates = new ArrayList<>(Collections.nCopies(paths.size(), PathDates.UNKNOWN));
    }

    /** The dates, in the order of the paths. */
    List<PathDates> from(ObjectId head) throws IOException {
        try (var walk = new RevWalk(reader)) {
            walk.setRetainBody(false);
            var all = new BitSet();
            all.set(0, dates.size());
            send(all, walk.parseCommit(head));
            while (!queue.isEmpty()) {
                RevCommit commit = queue.remove().commit();
                for (RevCommit parent : commit.getParents()) {
                    walk.parseHeaders(parent);
                }
                visit(commit, requireNonNull(waiting.remove(commit)));
            }
        }
        return dates;
    }

    private void visit(RevCommit commit, BitSet paths) throws IOException {
        BitSet changed = paths;
        if (commit.getParentCount() == 0) {
            changed = intersection(paths, changes.between(commit.getTree(), null));
        }
        var unchangedIn = new ArrayList<BitSet>();
        for (RevCommit parent : commit.getParents()) {
            BitSet differing = intersection(changed, changes.between(commit.getTree(), parent.getTree()));
            unchangedIn.add(commit.getParentCount() == 1 ? paths : difference(changed, differing));
            changed = differing;
        }
        log(commit, changed);
        for (int i = 0; i < commit.getParentCount(); i++) {
            send(commit.getParentCount() == 1 ? paths : union(unchangedIn.get(i), changed), commit.getParent(i));
        }
    }

    private void log(RevCommit commit, BitSet paths) {
        // Where a shallow clone ends, everything looks new, though it may be of any age.
        Instant time = shallowCommits.contains(commit) ? null : Instant.ofEpochSecond(seconds(commit));
        paths.stream()
                .forEach(path -> dates.set(
                        path,
                        new PathDates(time, logged.get(path) ? dates.get(path).changed() : time)));
        logged.or(paths);
    }

    private void send(BitSet paths, RevCommit to) {
        BitSet known = seen.get(to);
        BitSet fresh = known == null ? paths : difference(paths, known);
        if (fresh.isEmpty()) {
            return;
        }
        seen.merge(to, fresh, HistoryWalk::union);
        if (!waiting.containsKey(to)) {
            queue.add(new Visit(to, arrivals++));
        }
        waiting.merge(to, fresh, HistoryWalk::union);
    }

    /** JGit keeps the time in an int, which wraps in 2038. */
    private static long seconds(RevCommit commit) {
        return Integer.toUnsignedLong(commit.getCommitTime());
    }

    private static BitSet union(BitSet a, BitSet b) {
        return combined(a, b, BitSet::or);
    }

    private static BitSet intersection(BitSet a, BitSet b) {
        return combined(a, b, BitSet::and);
    }

    private static BitSet difference(BitSet a, BitSet b) {
        return combined(a, b, BitSet::andNot);
    }

    private static BitSet combined(BitSet a, BitSet b, BiConsumer<BitSet, BitSet> operation) {
        var result = (BitSet) a.clone();
        operation.accept(result, b);
        return result;
    }
}
