package dev.appfeed.internal.storage;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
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
    /** Git keeps names in UTF-8, but outside Windows Java decodes them as the locale says. */
    private static final boolean GARBLES_ACCENTS =
            File.separatorChar == '/' && !"UTF-8".equalsIgnoreCase(System.getProperty("sun.jnu.encoding", "UTF-8"));

    private static final String WRONG_LOCALE = "the name cannot be spelled in this system's locale; use a UTF-8 locale";

    /** A relative path with forward slashes on every platform. */
    public static String portable(Path relative) {
        return relative.toString().replace(relative.getFileSystem().getSeparator(), "/");
    }

    @Override
    public SortedMap<String, EntryType> list(String folder) throws IOException {
        var kinds = new TreeMap<String, EntryType>();
        try (DirectoryStream<Path> children = Files.newDirectoryStream(resolve(folder))) {
            for (Path child : children) {
                var facts = Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                // Reading a pipe or a device might never end.
                if (!facts.isOther()) {
                    EntryType kind = facts.isSymbolicLink()
                            ? EntryType.LINK
                            : facts.isDirectory() ? EntryType.FOLDER : EntryType.FILE;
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

    /** Fails for a name that this system cannot spell. */
    public Path resolve(String path) throws IOException {
        if (GARBLES_ACCENTS && !US_ASCII.newEncoder().canEncode(path)) {
            throw new IOException(WRONG_LOCALE);
        }
        try {
            return root.resolve(path);
        } catch (InvalidPathException e) {
            throw new IOException(WRONG_LOCALE, e);
        }
    }
}
