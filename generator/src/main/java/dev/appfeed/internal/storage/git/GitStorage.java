package dev.appfeed.internal.storage.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.storage.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.jspecify.annotations.Nullable;

/**
 * A folder of one commit with its submodules, read from git objects with no checkout. Its readers carry on after a
 * failure, so what the clone cannot give is also noted as a {@link Gap}. Thread-safe.
 */
final class GitStorage implements Storage {
    private static final int LONGEST_LINK = 4096;

    private record Entry(EntryType kind, ObjectId id, boolean isSubmodule) {}

    /** The outermost repository or a submodule, at a commit. */
    private record Mount(GitRepository git, ObjectId commit) {}

    /**
     * @param path within the mount
     * @param submodule the work tree of the innermost submodule that this is in
     */
    private record Listing(
            Mount mount, String path, @Nullable Path submodule, GitAttributes attributes, Map<String, Entry> entries) {}

    private record Found(Listing parent, String path, Entry entry) {
        GitRepository git() {
            return parent.mount().git();
        }
    }

    private final Mount top;
    private final String prefix;
    private final boolean asCheckedOut;
    private final Map<String, Listing> listings = new ConcurrentHashMap<>();

    /** @param asCheckedOut whether files are converted as their attributes say, or are given as they are stored */
    GitStorage(GitRepository git, ObjectId commit, String prefix, boolean asCheckedOut) {
        this.top = new Mount(git, commit);
        this.prefix = prefix;
        this.asCheckedOut = asCheckedOut;
    }

    @Override
    public SortedMap<String, EntryType> list(String folder) throws IOException {
        var kinds = new TreeMap<String, EntryType>();
        listing(inRepository(folder)).entries().forEach((name, entry) -> kinds.put(name, entry.kind()));
        return kinds;
    }

    @Override
    public InputStream open(String file) throws IOException {
        Found found = find(inRepository(file));
        if (found.entry().kind() == EntryType.FOLDER) {
            throw new IOException("it is a folder");
        }
        try {
            return content(found);
        } catch (IOException e) {
            throw noted(found.parent().mount(), found.path(), e);
        }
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
            Found found = find(inRepository(path));
            return found.entry().kind() != EntryType.FILE || canConvert(found)
                    ? byReading.get()
                    : Optional.of(found.entry().id().name());
        } catch (IOException missing) {
            return byReading.get();
        }
    }

    /** The work tree of the submodule that a folder is, or is in. */
    Optional<Path> submoduleOf(String folder) throws IOException {
        return Optional.ofNullable(listing(inRepository(folder)).submodule());
    }

    private InputStream content(Found file) throws IOException {
        ObjectId id = file.entry().id();
        GitAttributes.Conversion conversion = conversion(file);
        return conversion.isNone()
                ? file.git().repository().open(id).openStream()
                : file.git().convertedFiles().open(file.parent().mount().commit(), file.path(), id, conversion);
    }

    /** A file that cannot be converted goes by its id, so that it is no gap unless its content is needed. */
    private boolean canConvert(Found file) {
        if (conversion(file).isNone()) {
            return false;
        }
        try {
            content(file).close();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static GitAttributes.Conversion conversion(Found file) {
        return file.entry().kind() == EntryType.FILE
                ? file.parent().attributes().of(file.path())
                : GitAttributes.Conversion.NONE;
    }

    private String inRepository(String path) {
        return path.isEmpty() ? prefix : Storage.join(prefix, path);
    }

    private Found find(String path) throws IOException {
        int slash = path.lastIndexOf('/');
        Listing parent = listing(path.substring(0, Math.max(0, slash)));
        String name = path.substring(slash + 1);
        Entry entry = parent.entries().get(name);
        if (entry == null) {
            throw new NoSuchFileException(path);
        }
        return new Found(parent, Storage.join(parent.path(), name), entry);
    }

    private Listing listing(String folder) throws IOException {
        Listing listing = listings.get(folder);
        if (listing == null) {
            listing = folder.isEmpty() ? readTop(top, null) : readChild(find(folder));
            listings.put(folder, listing);
        }
        return listing;
    }

    private Listing readChild(Found folder) throws IOException {
        Listing parent = folder.parent();
        Entry entry = folder.entry();
        if (entry.kind() != EntryType.FOLDER) {
            throw new NotDirectoryException(folder.path());
        }
        if (!entry.isSubmodule()) {
            return read(parent.mount(), folder.path(), entry.id(), parent.submodule(), parent.attributes());
        }
        Path workTree = folder.git().fileAt(folder.path());
        Optional<GitRepository> inner;
        try {
            inner = folder.git().submodules().open(folder.path(), parent.mount().commit());
        } catch (IOException e) {
            throw noted(parent.mount(), folder.path(), e);
        }
        if (inner.isPresent() && inner.get().repository().getObjectDatabase().has(entry.id())) {
            return readTop(new Mount(inner.get(), entry.id()), workTree);
        }
        top.git().note(Submodules.gap(top.commit(), workTree, entry.id(), inner.isPresent()));
        // As in a checkout. Whether that matters depends on what changed.
        return new Listing(parent.mount(), folder.path(), workTree, parent.attributes(), Map.of());
    }

    private Listing readTop(Mount mount, @Nullable Path submodule) throws IOException {
        ObjectId tree;
        GitAttributes attributes;
        try (var walk = new RevWalk(mount.git().repository())) {
            tree = walk.parseTree(mount.commit());
            attributes = asCheckedOut ? GitAttributes.of(mount.git().repository()) : GitAttributes.NONE;
        } catch (IOException e) {
            throw noted(mount, "", e);
        }
        return read(mount, "", tree, submodule, attributes);
    }

    private Listing read(Mount mount, String path, ObjectId id, @Nullable Path submodule, GitAttributes outer)
            throws IOException {
        var entries = new HashMap<String, Entry>();
        try (ObjectReader reader = mount.git().repository().newObjectReader()) {
            for (var tree = new CanonicalTreeParser(null, reader, id); !tree.eof(); tree.next()) {
                int mode = tree.getEntryRawMode();
                boolean isSubmodule = FileMode.GITLINK.equals(mode);
                EntryType kind = isSubmodule || FileMode.TREE.equals(mode)
                        ? EntryType.FOLDER
                        : FileMode.SYMLINK.equals(mode) ? EntryType.LINK : EntryType.FILE;
                entries.put(tree.getEntryPathString(), new Entry(kind, tree.getEntryObjectId(), isSubmodule));
            }
            Entry own = entries.get(Constants.DOT_GIT_ATTRIBUTES);
            GitAttributes attributes = asCheckedOut && own != null && own.kind() == EntryType.FILE
                    ? outer.with(path, bytes(reader, own.id()))
                    : outer;
            return new Listing(mount, path, submodule, attributes, entries);
        } catch (IOException e) {
            throw noted(mount, path, e);
        }
    }

    private static byte[] bytes(ObjectReader reader, ObjectId blob) throws IOException {
        try (InputStream in = reader.open(blob).openStream()) {
            return in.readNBytes(Folder.MAX_FILE_BYTES);
        }
    }

    private IOException noted(Mount mount, String path, IOException failure) throws IOException {
        GitRepository git = mount.git();
        String cause = Messages.cause(failure);
        String fix = GitRepository.CHECK_THE_CLONE;
        if (failure instanceof ConvertedFiles.UnavailableException unavailable) {
            fix = unavailable.fix();
        } else if (failure instanceof MissingObjectException && git.isPartial()) {
            cause = "this is a partial clone, which lacks it";
            fix = "run `git fetch --refetch --no-filter`; in CI, clone without `filter` and `sparse-checkout`";
        }
        boolean inSubmodule = !git.equals(top.git());
        top.git()
                .note(new Gap(
                        top.commit().name(),
                        git.fileAt(path),
                        cause,
                        (inSubmodule ? "in its submodule, " : "") + fix,
                        null));
        return new IOException(cause, failure);
    }
}
