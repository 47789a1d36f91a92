package dev.appfeed.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Holds downloaded files until all have arrived. They are kept after a failure, so the next pull can resume. */
final class Staging {
    private final Path folder;
    private final Set<Path> wanted = ConcurrentHashMap.newKeySet();

    Staging(Path folder) {
        this.folder = folder;
    }

    Path placeOf(FeedFile file) {
        return folder.resolve(
                FileDigest.of((file.sha256() + file.path()).getBytes(UTF_8)).sha256());
    }

    void want(FeedFile file) {
        wanted.add(placeOf(file));
    }

    /** Deletes the files of earlier pulls that this one does not need, so that they do not pile up. */
    void dropUnwanted() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                if (!wanted.contains(file)) {
                    Files.delete(file);
                }
            }
        }
    }
}
