package dev.appfeed.internal.storage.git;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.BlobBasedConfig;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** Finds the repositories that a clone has of its submodules, and keeps them open. Thread-safe. */
final class Submodules implements AutoCloseable {
    private final GitRepository outer;
    private final Repository repository;
    private final Map<Path, GitRepository> opened = new HashMap<>();
    private final Map<ObjectId, Config> declared = new HashMap<>();

    Submodules(GitRepository outer, Repository repository) {
        this.outer = outer;
        this.repository = repository;
    }

    static Gap gap(ObjectId commit, Path workTree, ObjectId pinned, boolean isCloned) {
        return new Gap(
                commit.name(),
                workTree,
                isCloned ? "the submodule lacks its commit " + pinned.name() : "the submodule is not initialised",
                isCloned
                        ? "in the submodule, run `git fetch origin " + pinned.name() + "`"
                        : "run `git submodule update --init --recursive`, on that commit if the submodule is gone since;"
                                + " in CI, set `GIT_SUBMODULE_STRATEGY: recursive` (GitLab) or `submodules: recursive` on"
                                + " actions/checkout (GitHub)",
                pinned.name());
    }

    /** The submodule that a commit has at a path. Git keeps its repository when it is moved or removed. */
    synchronized Optional<GitRepository> open(String path, ObjectId commit) throws IOException {
        Path workTree = outer.fileAt(path);
        Optional<Path> kept = keptFor(path, commit);
        Optional<Path> location =
                kept.or(() -> outer.existing(path).filter(folder -> Files.exists(folder.resolve(Constants.DOT_GIT))));
        if (location.isEmpty()) {
            return Optional.empty();
        }
        GitRepository inner = opened.get(location.get());
        if (inner == null) {
            var builder = new FileRepositoryBuilder().setWorkTree(workTree.toFile());
            kept.ifPresent(folder -> builder.setGitDir(folder.toFile()));
            inner = GitRepository.open(builder, workTree, "");
            opened.put(location.get(), inner);
        }
        return Optional.of(inner);
    }

    private Optional<Path> keptFor(String path, ObjectId commit) throws IOException {
        Config modules = declaredIn(commit);
        return modules.getSubsections("submodule").stream()
                .filter(name -> path.equals(modules.getString("submodule", name, "path")))
                // The name is the library's word, and must not lead to another repository.
                .filter(name -> name.matches("[^\\\\:\\p{Cntrl}]+")
                        && !List.of(name.split("/", -1)).contains(".."))
                .map(name -> Path.of(repository.getDirectory().getPath(), "modules", name))
                .filter(folder -> Files.isDirectory(folder.resolve("objects")))
                .findFirst();
    }

    private Config declaredIn(ObjectId commit) throws IOException {
        Config modules = declared.get(commit);
        if (modules == null) {
            try {
                modules = new BlobBasedConfig(null, repository, commit, Constants.DOT_GIT_MODULES);
            } catch (FileNotFoundException | ConfigInvalidException none) {
                modules = new Config();
            }
            declared.put(commit, modules);
        }
        return modules;
    }

    @Override
    public synchronized void close() {
        opened.values().forEach(GitRepository::close);
    }
}
