package dev.appfeed.internal.jinja.python;

import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * The limits of one rendering. Steps and bytes are counted, so a template hits a limit on every machine or on none; the
 * clock is only a backstop. Memory that is freed still counts.
 */
public final class Budget {
    static final long MAX_STEPS = 10_000_000;
    private static final int MAX_MEBIBYTES = 32;
    private static final int MAX_SECONDS = 10;

    /** Fits a default thread stack, and trips before Python's own recursion limit would. */
    private static final int MAX_DEPTH = 400;

    private static final int BYTES_PER_ITEM = 32;
    private static final int CHARS_PER_STEP = 16;
    private static final int STEPS_PER_CLOCK_READING = 4096;

    private final LongSupplier nanoClock;
    private final long startTime;
    private long steps;
    private long nextClockReading = STEPS_PER_CLOCK_READING;
    private long bytes;
    private int depth;

    public Budget(LongSupplier nanoClock) {
        this.nanoClock = nanoClock;
        this.startTime = nanoClock.getAsLong();
    }

    public void spend(long count) {
        steps += count;
        if (steps < nextClockReading) {
            return;
        }
        if (steps > MAX_STEPS) {
            throw tooManySteps();
        }
        if (Duration.ofNanos(nanoClock.getAsLong() - startTime).toSeconds() >= MAX_SECONDS) {
            throw PyError.limit("rendering takes longer than the limit of " + MAX_SECONDS + " seconds");
        }
        nextClockReading = steps + STEPS_PER_CLOCK_READING;
    }

    static PyError tooManySteps() {
        return PyError.limit("rendering takes more than the limit of " + MAX_STEPS / 1_000_000
                + " million steps, which stands for " + MAX_SECONDS + " seconds");
    }

    /** Counts the steps of one pass over text. */
    public void scan(long chars) {
        spend(1 + chars / CHARS_PER_STEP);
    }

    /** Counts new text. Call it before building the text, unless text that was already counted bounds its size. */
    public void allocateText(long chars) {
        bytes += Math.max(0, chars);
        if (bytes > (long) MAX_MEBIBYTES << 20) {
            throw PyError.limit("rendering builds more than the limit of " + MAX_MEBIBYTES + " MiB of text and items");
        }
        scan(Math.max(0, chars));
    }

    public void allocateItems(long count) {
        allocateText(Math.min(count, Integer.MAX_VALUE) * BYTES_PER_ITEM);
    }

    /** Goes one level deeper into anything recursive; {@link #leave} belongs in a {@code finally} after it. */
    public void enter() {
        spend(1);
        if (depth == MAX_DEPTH) {
            throw PyError.limit("calls, expressions and values are nested deeper than the limit of " + MAX_DEPTH)
                    .withHint("look for a macro that always calls itself, or a list that contains itself");
        }
        depth++;
    }

    public void leave() {
        depth--;
    }

    public <T> T nested(Supplier<T> work) {
        enter();
        try {
            return work.get();
        } finally {
            leave();
        }
    }
}
