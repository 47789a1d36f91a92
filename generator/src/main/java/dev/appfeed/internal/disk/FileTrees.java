package dev.appfeed.internal.disk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;

/** Walks and deletes folders without following links. */
public final class FileTrees {
    private FileTrees() {}

    /** A folder and all below it, parents first; nothing if there is no such folder. */
    public static List<Path> walk(Path folder) throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.toList();
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    /** Deletes in parallel, which commons-io's {@code PathUtils} does not; a rebuild deletes thousands of files. */
    public static void delete(Path folder) throws IOException {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            List<Path> children;
            try (Stream<Path> listing = Files.list(folder)) {
                children = listing.toList();
            }
            inParallel(children, FileTrees::delete);
        }
        Files.deleteIfExists(folder);
    }

    /** Throws only once all are done, so that nothing is still at work during a clean-up. */
    static void inParallel(List<Path> files, IOConsumer<Path> action) throws IOException {
        List<IOException> failures = files.parallelStream()
                .<IOException>mapMulti((file, failed) -> {
                    try {
                        action.accept(file);
                    } catch (IOException e) {
                        failed.accept(e);
                    }
                })
                .toList();
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }
}
