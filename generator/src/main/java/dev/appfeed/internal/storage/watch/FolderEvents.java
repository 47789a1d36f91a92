package dev.appfeed.internal.storage.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the operating system tells of changes in folders. It may miss some, as on a network drive. */
final class FolderEvents implements AutoCloseable {
    /** An editor saves in several steps, and git changes many files. */
    private static final Duration QUIET = Duration.ofMillis(30);

    private static final Duration LONGEST_BURST = Duration.ofMillis(500);

    private final @Nullable WatchService service;
    private final Map<Path, WatchKey> keys = new ConcurrentHashMap<>();
    private final Set<Path> refused = ConcurrentHashMap.newKeySet();

    private FolderEvents(@Nullable WatchService service) {
        this.service = service;
    }

    static FolderEvents none() {
        return new FolderEvents(null);
    }

    /** Only Linux: on macOS Java looks every few seconds, and on Windows a watch keeps folders from being renamed. */
    static FolderEvents ofSystem() {
        try {
            return System.getProperty("os.name").equals("Linux")
                    ? new FolderEvents(FileSystems.getDefault().newWatchService())
                    : none();
        } catch (IOException tooManyWatchers) {
            return none();
        }
    }

    /** Whether every folder that was asked for is watched. */
    boolean isComplete() {
        return service != null && refused.isEmpty();
    }

    void watch(Path folder) {
        try {
            if (service != null) {
                keys.put(folder, folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY));
            }
        } catch (IOException missingOrTooMany) {
            refused.add(folder);
        }
    }

    void forget(Predicate<Path> folders) {
        refused.removeIf(folders);
        keys.keySet().stream()
                .filter(folders)
                .toList()
                .forEach(folder -> keys.computeIfPresent(folder, (same, key) -> {
                    key.cancel();
                    return null;
                }));
    }

    /** Waits for events and then for their end. Gives the paths that they name, by folder; none if time ran out. */
    Map<Path, Set<Path>> await(long nanos) throws InterruptedException {
        var named = new HashMap<Path, Set<Path>>();
        if (service == null) {
            NANOSECONDS.sleep(nanos);
            return named;
        }
        WatchKey key = service.poll(nanos, NANOSECONDS);
        long start = System.nanoTime();
        while (key != null) {
            Path folder = (Path) key.watchable();
            Set<Path> paths = named.computeIfAbsent(folder, first -> new HashSet<>());
            for (WatchEvent<?> event : key.pollEvents()) {
                // An overflow has no name, and stands for all that is in the folder.
                paths.add(event.context() instanceof Path name ? folder.resolve(name) : folder);
            }
            key.reset();
            boolean overdue = System.nanoTime() - start > LONGEST_BURST.toNanos();
            key = overdue ? null : service.poll(QUIET.toNanos(), NANOSECONDS);
        }
        return named;
    }

    @Override
    public void close() {
        try {
            if (service != null) {
                service.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
