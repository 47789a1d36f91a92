package dev.appfeed.internal.forge;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Library;
import dev.appfeed.internal.storage.DiskStorage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a diagnostic's path, which starts at the library, into the one that a forge knows. */
final class RepositoryPaths {
    private final Library library;
    /** The library's work tree, and then that of its apps, which may lie in another. */
    private final List<Path> roots;

    RepositoryPaths(Library library) {
        this.library = library;
        this.roots = Stream.of(library.root(), library.manifests())
                .flatMap(folder -> workTree(real(folder)).stream())
                .toList();
    }

    /** From the root of the repository, which is itself ".". A file in no repository keeps its path. */
    String of(Diagnostic diagnostic) {
        try {
            Path file = library.root().resolve(diagnostic.file()).normalize();
            Path anchor = file.startsWith(library.manifests()) ? library.manifests() : library.root();
            Path named = Objects.equals(anchor.getRoot(), file.getRoot())
                    ? real(anchor).resolve(anchor.relativize(file)).normalize()
                    : file;
            // A line belongs to the file that a link leads to; any other diagnostic may be about the link.
            Optional<String> linked = diagnostic.position() == null ? Optional.empty() : inRepository(real(file));
            return linked.or(() -> inRepository(named)).orElse(diagnostic.file());
        } catch (InvalidPathException e) {
            return diagnostic.file();
        }
    }

    private Optional<String> inRepository(Path file) {
        return roots.stream()
                .filter(file::startsWith)
                .findFirst()
                .map(root -> file.equals(root) ? "." : DiskStorage.portable(root.relativize(file)));
    }

    private static Optional<Path> workTree(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(top -> Files.exists(top.resolve(".git")))
                .findFirst();
    }

    /** Follows links as far as the path exists. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path parent = path.getParent();
            return parent == null ? path : real(parent).resolve(path.getFileName());
        }
    }
}
