package dev.appfeed.internal.storage.git;

import dev.appfeed.internal.storage.DiskStorage;
import dev.appfeed.internal.storage.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.IndexDiff;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** The repository that a folder is checked out from. Paths are relative to that folder. */
public final class GitRepository implements AutoCloseable {
    private final Repository repository;
    private final String prefix;

    private GitRepository(Repository repository, String prefix) {
        this.repository = repository;
        this.prefix = prefix;
    }

    /** The repository around a folder, which may be anywhere in a main or a linked work tree. */
    public static Optional<GitRepository> around(Path folder) throws IOException {
        Path real = folder.toRealPath();
        for (Path top = real; top != null; top = top.getParent()) {
            if (Files.exists(top.resolve(".git"))) {
                return Optional.of(new GitRepository(open(top), DiskStorage.portable(top.relativize(real))));
            }
        }
        return Optional.empty();
    }

    private static Repository open(Path workTree) throws IOException {
        NoTimestampProbe.install();
        try {
            return new FileRepositoryBuilder()
                    .setWorkTree(workTree.toFile())
                    .setMustExist(true)
                    .build();
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    public boolean isShallow() throws IOException {
        try (ObjectReader reader = repository.newObjectReader()) {
            return !reader.getShallowCommits().isEmpty();
        }
    }

    /** The dates of those files and folders that have a commit on the current branch. */
    public Map<String, PathDates> dates(List<String> paths) throws IOException {
        if (!"sha1"
                .equals(Objects.requireNonNullElse(
                        repository.getConfig().getString("extensions", null, "objectformat"), "sha1"))) {
            throw new IOException("only SHA-1 repositories can be read");
        }
        ObjectId head = repository.resolve(Constants.HEAD);
        if (head == null) {
            return Map.of();
        }
        try (ObjectReader reader = repository.newObjectReader()) {
            List<String> inRepository =
                    paths.stream().map(path -> Storage.join(prefix, path)).toList();
            List<PathDates> dates = new HistoryWalk(reader, inRepository).from(head);
            var byPath = new HashMap<String, PathDates>();
            for (int i = 0; i < paths.size(); i++) {
                byPath.put(paths.get(i), dates.get(i));
            }
            return byPath;
        }
    }

    /** The folder as it was at a revision, if there is such a revision. It is readable until this is closed. */
    public Optional<Storage> storageAt(String revision) throws IOException {
        return Optional.ofNullable(repository.resolve(revision + "^{tree}"))
                .map(tree -> new GitStorage(repository, tree, prefix));
    }

    /** As {@link #storageAt(String)} for another folder; also empty if that is outside the work tree. */
    public Optional<Storage> storageAt(String revision, Path folder) throws IOException {
        Path top = repository.getWorkTree().toPath();
        Path real = folder.toRealPath();
        return Optional.ofNullable(real.startsWith(top) ? repository.resolve(revision + "^{tree}") : null)
                .map(tree -> new GitStorage(repository, tree, DiskStorage.portable(top.relativize(real))));
    }

    /** The time of the commit that is checked out. */
    public Optional<Instant> headTime() throws IOException {
        ObjectId head = repository.resolve(Constants.HEAD);
        return head == null
                ? Optional.empty()
                : Optional.of(Instant.ofEpochSecond(repository.parseCommit(head).getCommitTime()));
    }

    /** The files below a path that differ from the commit that is checked out, and the ignored files and folders there. */
    public SortedSet<String> uncommitted(String path) throws IOException {
        var status = new IndexDiff(repository, Constants.HEAD, new FileTreeIterator(repository));
        String inRepository = Storage.join(prefix, path).replaceFirst("/$", "");
        status.setFilter(inRepository.isEmpty() ? TreeFilter.ALL : PathFilter.create(inRepository));
        status.diff();
        String top = Storage.join(prefix, "");
        return Stream.of(
                        status.getAdded(),
                        status.getChanged(),
                        status.getRemoved(),
                        status.getMissing(),
                        status.getModified(),
                        status.getUntracked(),
                        status.getIgnoredNotInIndex())
                .flatMap(Set::stream)
                .filter(file -> file.startsWith(top))
                .map(file -> file.substring(top.length()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Those of the files in a folder that git ignores and does not track. */
    public List<String> ignored(String folder, List<String> names) throws IOException {
        String path = Storage.join(prefix, folder);
        var status = new IndexDiff(repository, Constants.HEAD, new FileTreeIterator(repository));
        status.setFilter(PathFilter.create(path));
        status.diff();
        return names.stream()
                .filter(name -> status.getIgnoredNotInIndex().stream()
                        .anyMatch(ignored -> (path + "/" + name + "/").startsWith(ignored + "/")))
                .toList();
    }

    /** Where the folder is in the repository; empty at its top. */
    public String prefix() {
        return prefix;
    }

    /** The id of the commit that a revision names, if the repository has it. */
    public Optional<String> commit(String revision) throws IOException {
        try {
            return Optional.ofNullable(revision.isBlank() ? null : repository.resolve(revision + "^{commit}"))
                    .map(ObjectId::name);
        } catch (RevisionSyntaxException
                | MissingObjectException
                | IncorrectObjectTypeException
                | AmbiguousObjectException noSuchCommit) {
            return Optional.empty();
        }
    }

    public boolean headContains(String revision) throws IOException {
        Optional<String> commit = commit(revision);
        return commit.isPresent() && mergeBaseWithHead(commit.get()).equals(commit);
    }

    /** The last commit that the given one and the current branch share. */
    public Optional<String> mergeBaseWithHead(String commit) throws IOException {
        ObjectId head = repository.resolve(Constants.HEAD);
        try (var walk = new RevWalk(repository)) {
            walk.setRetainBody(false);
            walk.setRevFilter(RevFilter.MERGE_BASE);
            walk.markStart(walk.parseCommit(ObjectId.fromString(commit)));
            if (head == null) {
                return Optional.empty();
            }
            walk.markStart(walk.parseCommit(head));
            return Optional.ofNullable(walk.next()).map(ObjectId::name);
        }
    }

    /** For code that writes to the repository. It stays open until this is closed. */
    public Repository repository() {
        return repository;
    }

    /** The whole of a tree, not only this folder's part of it. */
    public Storage storageOf(ObjectId tree) {
        return new GitStorage(repository, tree, "");
    }

    @Override
    public void close() {
        repository.close();
    }
}
