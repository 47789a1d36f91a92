package dev.appfeed.internal.storage.watch;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Files and folders that are no longer as they were read. */
public final class ChangedPaths {
    private final Set<Path> changed = new HashSet<>();
    private final Set<Path> holders = new HashSet<>();

    public boolean isEmpty() {
        return changed.isEmpty();
    }

    /** Whether the path has changed, or something in it, or a folder around it. */
    public boolean touch(Path path) {
        return holders.contains(path) || cover(path);
    }

    /** Whether the path has changed, or a folder around it. */
    boolean cover(Path path) {
        for (Path around = path; around != null; around = around.getParent()) {
            if (changed.contains(around)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether it is news. */
    boolean add(Path path) {
        for (Path around = path.getParent(); around != null; around = around.getParent()) {
            holders.add(around);
        }
        return changed.add(path);
    }
}
