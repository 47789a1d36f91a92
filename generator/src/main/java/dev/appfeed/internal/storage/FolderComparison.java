package dev.appfeed.internal.storage;

import dev.appfeed.internal.problem.Problems;
import java.util.Arrays;
import java.util.Optional;

/** Tells whether two folders hold the same, through their links. In doubt they differ, which only costs a rendering. */
public final class FolderComparison {
    /** Links can lead in a circle. */
    private static final int MAX_NAMES = 50_000;

    private static final int DEEPEST = 50;

    private final Problems problems = new Problems();
    private int names;

    private FolderComparison() {}

    /** Whether a name, of a file or a folder or of nothing, stands for the same in both. */
    public static boolean same(Folder one, Folder other, String name) {
        return new FolderComparison().same(one, other, name, 0);
    }

    private boolean same(Folder one, Folder other, String name, int depth) {
        if (++names > MAX_NAMES || depth > DEEPEST) {
            return false;
        }
        Optional<Folder> left = one.folder(name, problems);
        Optional<Folder> right = other.folder(name, problems);
        if (left.isPresent() && right.isPresent()) {
            return left.get().names().equals(right.get().names())
                    && left.get().names().stream().allMatch(child -> same(left.get(), right.get(), child, depth + 1));
        }
        return left.isEmpty()
                && right.isEmpty()
                && Arrays.equals(
                        one.bytes(name, problems).orElse(null),
                        other.bytes(name, problems).orElse(null))
                && problems.size() == 0;
    }
}
