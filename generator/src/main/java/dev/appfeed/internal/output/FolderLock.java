package dev.appfeed.internal.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Keeps other processes and threads out of a folder, until the thread that took it closes it. */
public final class FolderLock implements AutoCloseable {

    /** A file lock keeps other processes out, but not other threads. */
    private static final Map<Path, ReentrantLock> THREADS = new ConcurrentHashMap<>();

    private final Path folder;
    private final ReentrantLock threads;
    private final FileChannel file;

    private FolderLock(Path folder, ReentrantLock threads, FileChannel file) {
        this.folder = folder;
        this.threads = threads;
        this.file = file;
    }

    /** Makes the folder if need be, and waits for its lock. */
    public static FolderLock take(Path folder) throws IOException {
        // createDirectories refuses a link to a folder, but not one further up.
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        ReentrantLock threads = THREADS.computeIfAbsent(folder.toRealPath(), path -> new ReentrantLock());
        FileChannel file = null;
        threads.lock();
        try {
            file = FileChannel.open(
                    folder.resolve("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
            file.lock();
            return new FolderLock(folder, threads, file);
        } catch (IOException | RuntimeException e) {
            release(threads, file);
            throw e;
        }
    }

    public Path folder() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        release(threads, file);
    }

    private static void release(ReentrantLock threads, @Nullable FileChannel file) throws IOException {
        try (file) {
            // Closing the file frees its lock.
        } finally {
            threads.unlock();
        }
    }
}
