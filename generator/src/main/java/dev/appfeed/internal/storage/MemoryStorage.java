package dev.appfeed.internal.storage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotLinkException;
import java.util.SortedMap;
import java.util.TreeMap;

/** Files that are not on disk, so that the usual readers can read an archive or a draft. */
public record MemoryStorage(SortedMap<String, byte[]> files) implements Storage {
    @Override
    public SortedMap<String, EntryType> list(String folder) {
        String prefix = folder.isEmpty() ? "" : folder + "/";
        var content = new TreeMap<String, EntryType>();
        for (String path : files.subMap(prefix, prefix + Character.MAX_VALUE).keySet()) {
            int slash = path.indexOf('/', prefix.length());
            content.put(
                    path.substring(prefix.length(), slash < 0 ? path.length() : slash),
                    slash < 0 ? EntryType.FILE : EntryType.FOLDER);
        }
        return content;
    }

    @Override
    public InputStream open(String file) throws IOException {
        byte[] content = files.get(file);
        if (content == null) {
            throw new NoSuchFileException(file);
        }
        return new ByteArrayInputStream(content);
    }

    @Override
    public String linkTarget(String link) throws IOException {
        throw new NotLinkException(link);
    }
}
