package dev.appfeed.internal.syntax.yaml;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Lets only as many threads parse a large text at once as the heap has room for, if each goes up to the limits. */
final class LargeTexts {
    private static final int SMALLEST = 128 << 10;
    private static final long HEAP_FOR_EACH = 256L << 20;
    private static final Semaphore TURNS =
            new Semaphore((int) Math.max(1, Math.min(1024, Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH)));

    private LargeTexts() {}

    static <T> T inTurn(String text, Supplier<T> parse) {
        if (text.length() < SMALLEST) {
            return parse.get();
        }
        TURNS.acquireUninterruptibly();
        try {
            return parse.get();
        } finally {
            TURNS.release();
        }
    }
}
