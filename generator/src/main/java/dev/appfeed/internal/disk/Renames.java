package dev.appfeed.internal.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Renames that happen all or not at all. A failure undoes those before it, and Ctrl-C or SIGTERM waits for the last. Only
 * SIGKILL or a power cut can come between two, as Java has no call that exchanges two folders.
 */
final class Renames {
    private record Rename(Path from, Path to) {}

    private final List<Rename> planned = new ArrayList<>();

    void add(Path from, Path to) {
        planned.add(new Rename(from, to));
    }

    void perform() throws IOException {
        var finished = new CompletableFuture<Boolean>();
        var hook = new Thread(finished::join, "appfeed-renames");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException stopping) {
            throw new IOException("appfeed is being stopped", stopping);
        }
        try {
            performFrom(0);
        } finally {
            finished.complete(true);
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException stopping) {
                // The hook is running, and now ends.
            }
        }
    }

    private void performFrom(int index) throws IOException {
        if (index == planned.size()) {
            return;
        }
        Rename rename = planned.get(index);
        Files.move(rename.from(), rename.to(), StandardCopyOption.ATOMIC_MOVE);
        try {
            performFrom(index + 1);
        } catch (IOException e) {
            Files.move(rename.to(), rename.from(), StandardCopyOption.ATOMIC_MOVE);
            throw e;
        }
    }
}
