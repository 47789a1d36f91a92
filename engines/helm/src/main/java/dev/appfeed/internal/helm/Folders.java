package dev.appfeed.internal.helm;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Deletes temporary folders with the JDK alone, since a worker has little else on its class path. */
final class Folders {
    private static final int ATTEMPTS = 5;

    private Folders() {}

    /** Does its best, and tries again because another process may be writing or deleting there too. */
    static void delete(Path folder) {
        for (int attempt = 0; attempt < ATTEMPTS && Files.exists(folder); attempt++) {
            deleteTree(folder.toFile());
        }
    }

    private static void deleteTree(File file) {
        // Deleting first removes a link rather than following it.
        if (!file.delete()) {
            for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
                deleteTree(child);
            }
            file.delete();
        }
    }
}
