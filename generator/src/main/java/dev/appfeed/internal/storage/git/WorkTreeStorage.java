package dev.appfeed.internal.storage.git;

import dev.appfeed.internal.storage.DiskStorage;
import dev.appfeed.internal.storage.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.jgit.lib.Constants;
import org.jspecify.annotations.Nullable;

/**
 * A folder on disk, and from {@code HEAD} what git has not checked out there: the files outside a sparse checkout, and
 * submodules that are not initialised. Thread-safe.
 */
final class WorkTreeStorage implements Storage {
    private final DiskStorage disk;
    private final GitStorage head;
    private final String prefix;
    private final @Nullable SparsePatterns sparse;
    private final Set<String> fromHead = ConcurrentHashMap.newKeySet();

    WorkTreeStorage(DiskStorage disk, GitStorage head, String prefix, @Nullable SparsePatterns sparse) {
        this.disk = disk;
        this.head = head;
        this.prefix = prefix;
        this.sparse = sparse;
    }

    @Override
    public SortedMap<String, EntryType> list(String folder) throws IOException {
        SortedMap<String, EntryType> entries = fromHead.contains(folder) ? new TreeMap<>() : disk.list(folder);
        if (entries.isEmpty() || sparse != null) {
            for (Map.Entry<String, EntryType> entry : committed(folder).entrySet()) {
                String name = entry.getKey();
                if (!entries.containsKey(name) && isLeftOut(folder, name, entry.getValue())) {
                    entries.put(name, entry.getValue());
                    fromHead.add(Storage.join(folder, name));
                }
            }
        }
        // No commit has a submodule's own, which would make it differ from every one.
        entries.remove(Constants.DOT_GIT);
        return entries;
    }

    @Override
    public InputStream open(String file) throws IOException {
        return holderOf(file).open(file);
    }

    @Override
    public String linkTarget(String link) throws IOException {
        return holderOf(link).linkTarget(link);
    }

    @Override
    public Optional<String> fingerprint(String path, Supplier<Optional<String>> byReading) {
        return holderOf(path).fingerprint(path, byReading);
    }

    private Storage holderOf(String path) {
        return fromHead.contains(path) ? head : disk;
    }

    private Map<String, EntryType> committed(String folder) throws IOException {
        try {
            return head.list(folder);
        } catch (NoSuchFileException | NotDirectoryException isNew) {
            return Map.of();
        }
    }

    /** Whether git is the reason why something of {@code HEAD} is not on disk. Otherwise it was deleted. */
    private boolean isLeftOut(String folder, String name, EntryType kind) throws IOException {
        Optional<Path> submodule = head.submoduleOf(folder);
        if (submodule.isPresent()) {
            return !Files.exists(submodule.get().resolve(Constants.DOT_GIT));
        }
        if (sparse == null) {
            return false;
        }
        String path = Storage.join(folder, name);
        if (kind != EntryType.FOLDER || head.submoduleOf(path).isPresent()) {
            return sparse.leavesOut(Storage.join(prefix, path));
        }
        for (Map.Entry<String, EntryType> child : head.list(path).entrySet()) {
            if (isLeftOut(path, child.getKey(), child.getValue())) {
                return true;
            }
        }
        return false;
    }
}
