package dev.appfeed.feed.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** What stands at a path that others may be changing. */
public final class FileKinds {
    private FileKinds() {}

    /** Looks once. A folder that is made or moved between two looks would seem to be there, and to be no folder. */
    public static boolean isFileOrLink(Path place) {
        try {
            return !Files.readAttributes(place, BasicFileAttributes.class, NOFOLLOW_LINKS)
                    .isDirectory();
        } catch (IOException absent) {
            return false;
        }
    }
}
