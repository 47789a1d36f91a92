package dev.appfeed.internal.storage;

import java.io.IOException;
import java.io.InputStream;
import java.util.SortedMap;

/** A tree of files as it is stored. Paths have forward slashes, the root is "", and no link is followed. */
public interface Storage {
    /** What a name in a folder stands for. */
    enum EntryType {
        FILE,
        FOLDER,
        LINK
    }

    /** The content of a folder, without anything that is none of the three kinds. */
    SortedMap<String, EntryType> list(String folder) throws IOException;

    InputStream open(String file) throws IOException;

    String linkTarget(String link) throws IOException;

    static String join(String folder, String name) {
        return folder.isEmpty() ? name : folder + "/" + name;
    }
}
