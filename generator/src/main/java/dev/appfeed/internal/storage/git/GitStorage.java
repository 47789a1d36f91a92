package dev.appfeed.internal.storage.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.storage.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;

/** A folder of one commit, read from git objects with no checkout. Thread-safe. */
final class GitStorage implements Storage {
    private static final int LONGEST_LINK = 4096;

    private record Entry(EntryType kind, ObjectId id) {}

    private final Repository repository;
    private final ObjectId root;
    private final String prefix;
    private final Map<ObjectId, Map<String, Entry>> trees = new ConcurrentHashMap<>();

    GitStorage(Repository repository, ObjectId root, String prefix) {
        this.repository = repository;
        this.root = root;
        this.prefix = prefix;
    }

    @Override
    public SortedMap<String, EntryType> list(String folder) throws IOException {
        var kinds = new TreeMap<String, EntryType>();
        children(find(folder)).forEach((name, entry) -> kinds.put(name, entry.kind()));
        return kinds;
    }

    @Override
    public InputStream open(String file) throws IOException {
        Entry entry = find(file);
        if (entry.kind() == EntryType.FOLDER) {
            throw new IOException("it is a folder");
        }
        return repository.open(entry.id()).openStream();
    }

    @Override
    public String linkTarget(String link) throws IOException {
        try (InputStream in = open(link)) {
            return new String(in.readNBytes(LONGEST_LINK), UTF_8);
        }
    }

    @Override
    public Optional<String> fingerprint(String path, Supplier<Optional<String>> byReading) {
        try {
            Entry entry = find(path);
            return entry.kind() == EntryType.FILE ? Optional.of(entry.id().name()) : byReading.get();
        } catch (IOException missing) {
            return byReading.get();
        }
    }

    private Entry find(String path) throws IOException {
        var entry = new Entry(EntryType.FOLDER, root);
        for (String name : Storage.join(prefix, path).split("/", -1)) {
            entry = name.isEmpty() ? entry : children(entry).get(name);
            if (entry == null) {
                throw new NoSuchFileException(path);
            }
        }
        return entry;
    }

    private Map<String, Entry> children(Entry folder) throws IOException {
        if (folder.kind() != EntryType.FOLDER) {
            throw new NotDirectoryException(folder.id().name());
        }
        Map<String, Entry> known = trees.get(folder.id());
        if (known != null) {
            return known;
        }
        var children = new HashMap<String, Entry>();
        try (ObjectReader reader = repository.newObjectReader()) {
            for (var tree = new CanonicalTreeParser(null, reader, folder.id()); !tree.eof(); tree.next()) {
                int mode = tree.getEntryRawMode();
                // A submodule's files are in another repository.
                if (!FileMode.GITLINK.equals(mode)) {
                    EntryType kind = FileMode.TREE.equals(mode)
                            ? EntryType.FOLDER
                            : FileMode.SYMLINK.equals(mode) ? EntryType.LINK : EntryType.FILE;
                    children.put(tree.getEntryPathString(), new Entry(kind, tree.getEntryObjectId()));
                }
            }
        }
        trees.put(folder.id(), children);
        return children;
    }
}
