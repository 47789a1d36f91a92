package dev.appfeed.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.SortedMap;
import java.util.TreeMap;

/** A folder on disk. */
public record DiskStorage(Path root) implements Storage {
    /** A relative path with forward slashes on every platform. */
    public static String portable(Path relative) {
        return relative.toString().replace(relative.getFileSystem().getSeparator(), "/");
    }

    @Override
    public SortedMap<String, Kind> list(String folder) throws IOException {
        var kinds = new TreeMap<String, Kind>();
        try (DirectoryStream<Path> children = Files.newDirectoryStream(resolve(folder))) {
            for (Path child : children) {
                var facts = Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                // Reading a pipe or a device might never end.
                if (!facts.isOther()) {
                    Kind kind = facts.isSymbolicLink() ? Kind.LINK : facts.isDirectory() ? Kind.FOLDER : Kind.FILE;
                    kinds.put(String.valueOf(child.getFileName()), kind);
                }
            }
        }
        return kinds;
    }

    @Override
    public InputStream open(String file) throws IOException {
        return Files.newInputStream(resolve(file), LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public String linkTarget(String link) throws IOException {
        return portable(Files.readSymbolicLink(resolve(link)));
    }

    private Path resolve(String path) throws IOException {
        try {
            return root.resolve(path);
        } catch (InvalidPathException e) {
            throw new IOException("the name cannot be spelled in this system's locale; use a UTF-8 locale", e);
        }
    }
}
