package dev.appfeed.feed.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Keeps other threads and processes out of a folder. The system frees it when its process dies. */
public final class FolderLock implements Closeable {
    private static final long LONGEST_PAUSE_MILLIS = 50;

    /** On POSIX, closing any channel to a file drops the whole process's lock, so a second one is never opened. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Makes the folder if need be, and waits for as long as someone else has it. */
    public static FolderLock take(Path folder) throws IOException {
        try {
            return await(folder, () -> false).orElseThrow();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the wait for another run was interrupted");
        }
    }

    /** Like {@link #take}, but returns empty if someone else still has the lock when time is up. */
    public static Optional<FolderLock> await(Path folder, BooleanSupplier timeIsUp)
            throws IOException, InterruptedException {
        // createDirectories refuses a link to a folder, but not one further up.
        Path file = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder))
                .toRealPath()
                .resolve("lock");
        Optional<FolderLock> lock = attempt(file);
        for (long pause = 1;
                lock.isEmpty() && !timeIsUp.getAsBoolean();
                pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            Thread.sleep(pause);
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
            channel = FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS);
            locked = channel.tryLock() != null;
            return locked ? Optional.of(new FolderLock(file, channel)) : Optional.empty();
        } catch (OverlappingFileLockException heldInAnotherClassLoader) {
            return Optional.empty();
        } finally {
            if (!locked) {
                release(file, channel);
            }
        }
    }

    @Override
    public void close() throws IOException {
        release(file, channel);
    }

    private static void release(Path file, @Nullable FileChannel channel) throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            OPEN.remove(file);
        }
    }
}
