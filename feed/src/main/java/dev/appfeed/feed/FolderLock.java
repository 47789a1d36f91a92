package dev.appfeed.feed;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps other threads and processes out of a folder. The system frees it when its process dies. */
final class FolderLock implements Closeable {
    /** On POSIX, closing any channel to a file drops the whole process's lock, so a second one is never opened. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Empty if someone else still had it at the deadline. */
    static Optional<FolderLock> await(Path folder, Deadline deadline) throws IOException, InterruptedException {
        Path file = folder.toRealPath().resolve("lock");
        Optional<FolderLock> lock = attempt(file);
        while (lock.isEmpty() && !deadline.passed()) {
            Thread.sleep(50);
            lock = attempt(file);
        }
        return lock;
    }

    private static Optional<FolderLock> attempt(Path file) throws IOException {
        if (!OPEN.add(file)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        boolean locked = false;
        try {
            channel = FileChannel.open(file, CREATE, WRITE);
            locked = channel.tryLock() != null;
            return locked ? Optional.of(new FolderLock(file, channel)) : Optional.empty();
        } catch (OverlappingFileLockException heldInAnotherClassLoader) {
            return Optional.empty();
        } finally {
            if (!locked) {
                try {
                    if (channel != null) {
                        channel.close();
                    }
                } finally {
                    OPEN.remove(file);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            OPEN.remove(file);
        }
    }
}
