package dev.appfeed.internal.scaffold;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Adds files to a folder: all of them or none, and never in the place of another. */
public final class NewFiles {
    /** What this has made, newest first. */
    private final Deque<Path> made = new ArrayDeque<>();

    private NewFiles() {}

    /** What stands at one of the paths, or stands where a folder is needed and is none. A link counts as a file. */
    public static List<Path> inTheWay(Path folder, Collection<String> paths) {
        return paths.stream()
                .map(folder::resolve)
                .flatMap(file -> Stream.iterate(file, path -> !path.equals(folder), Path::getParent)
                        .filter(path -> Files.exists(path, NOFOLLOW_LINKS))
                        .filter(path -> path.equals(file) || !Files.isDirectory(path, NOFOLLOW_LINKS)))
                .distinct()
                .toList();
    }

    /** A folder that is not there yet appears whole, so that even a run that is killed leaves no half of it. */
    public static void write(Path folder, Map<String, byte[]> files) throws IOException {
        Path target = Files.isDirectory(folder) ? folder : folder.resolveSibling(".appfeed-" + UUID.randomUUID());
        var writer = new NewFiles();
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                writer.create(resolve(target, file.getKey()), file.getValue());
            }
            if (!target.equals(folder)) {
                Files.move(target, folder);
            }
        } catch (IOException e) {
            writer.undo(e);
            throw e;
        }
    }

    private static Path resolve(Path folder, String path) throws IOException {
        try {
            return folder.resolve(path);
        } catch (InvalidPathException e) {
            throw new IOException("this system cannot have a file named " + path, e);
        }
    }

    private void create(Path file, byte[] content) throws IOException {
        createFolder(requireNonNull(file.getParent()));
        made.push(Files.createFile(file));
        Files.write(file, content);
    }

    private void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            createFolder(requireNonNull(folder.getParent()));
            made.push(Files.createDirectory(folder));
        }
    }

    private void undo(IOException cause) {
        for (Path path : made) {
            try {
                Files.delete(path);
            } catch (IOException e) {
                cause.addSuppressed(e);
            }
        }
    }
}
