package dev.appfeed.internal.dependency;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Does each piece of work once, however many threads ask for it. A failure is remembered too. */
final class Memo<K, V> {
    /** What is done once. */
    @FunctionalInterface
    interface Work<V> {
        V run() throws DependencyException;
    }

    private static final class Slot<V> {
        private @Nullable V value;
        private @Nullable DependencyException failure;

        synchronized V get(Work<V> work) throws DependencyException {
            if (failure != null) {
                throw failure;
            }
            try {
                if (value == null) {
                    value = work.run();
                }
                return value;
            } catch (DependencyException e) {
                failure = e;
                throw e;
            }
        }

        synchronized boolean failed() {
            return failure != null;
        }
    }

    private final Map<K, Slot<V>> slots = new ConcurrentHashMap<>();

    V get(K key, Work<V> work) throws DependencyException {
        return slots.computeIfAbsent(key, first -> new Slot<>()).get(work);
    }

    void clear() {
        slots.clear();
    }

    void forgetFailures() {
        slots.values().removeIf(Slot::failed);
    }
}
