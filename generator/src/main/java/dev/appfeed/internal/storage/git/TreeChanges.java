package dev.appfeed.internal.storage.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of a fixed list of paths differ between two trees. It compares the trees' raw bytes and decodes only
 * entries that differ, because the tree that lists all apps is long and nearly every commit changes one entry of it.
 */
final class TreeChanges {
    private static final int CACHED_TREES = 16;
    private static final byte[] EMPTY_TREE = {};

    /** The watched paths as a tree of names. */
    private static final class Watched {
        final Map<String, Watched> children = new HashMap<>();
        final List<Integer> endingHere = new ArrayList<>(1);
    }

    private final ObjectReader reader;
    private final Watched root = new Watched();
    // A parent's trees are the next commit's own.
    private final Map<ObjectId, byte[]> recent = new LinkedHashMap<>(CACHED_TREES, 0.75f, true);

    TreeChanges(ObjectReader reader, List<String> paths) {
        this.reader = reader;
        for (int i = 0; i < paths.size(); i++) {
            Watched node = root;
            for (String name : paths.get(i).split("/", -1)) {
                node = node.children.computeIfAbsent(name, key -> new Watched());
            }
            node.endingHere.add(i);
        }
    }

    /** The positions of the paths that differ. A null tree is an empty one. */
    BitSet between(ObjectId tree, @Nullable ObjectId other) throws IOException {
        var changed = new BitSet();
        compare(root, tree, other, changed);
        return changed;
    }

    private void compare(Watched folder, @Nullable ObjectId leftId, @Nullable ObjectId rightId, BitSet changed)
            throws IOException {
        if (folder.children.isEmpty() || Objects.equals(leftId, rightId)) {
            return;
        }
        var left = new RawTree(load(leftId));
        var right = new RawTree(load(rightId));
        while (RawTree.skipEqualEntries(left, right)) {
            int order = RawTree.compareEntries(left, right);
            Watched child = folder.children.get((order <= 0 ? left : right).name());
            ObjectId leftTree = order <= 0 ? left.takeSubtree() : null;
            ObjectId rightTree = order >= 0 ? right.takeSubtree() : null;
            if (child != null) {
                child.endingHere.forEach(changed::set);
                compare(child, leftTree, rightTree, changed);
            }
        }
    }

    private byte[] load(@Nullable ObjectId tree) throws IOException {
        if (tree == null) {
            return EMPTY_TREE;
        }
        byte[] bytes = recent.get(tree);
        if (bytes == null) {
            bytes = reader.open(tree, Constants.OBJ_TREE).getCachedBytes(Integer.MAX_VALUE);
            recent.put(tree, bytes);
            if (recent.size() > CACHED_TREES) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return bytes;
    }
}
