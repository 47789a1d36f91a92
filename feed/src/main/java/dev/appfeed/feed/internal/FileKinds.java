package dev.appfeed.feed.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Checks the type of a file that another process may be changing. */
public final class FileKinds {
    private FileKinds() {}

    /** Uses one system call. With two, a folder that is made or moved between them could be taken for a file. */
    public static boolean isFileOrLink(Path place) {
        try {
            return !Files.readAttributes(place, BasicFileAttributes.class, NOFOLLOW_LINKS)
                    .isDirectory();
        } catch (IOException absent) {
            return false;
        }
    }
}
