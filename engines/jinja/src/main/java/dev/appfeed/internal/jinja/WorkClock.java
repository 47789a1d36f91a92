package dev.appfeed.internal.jinja;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Measures one thread's processor time, so that a busy or suspended machine does not push a template over its time
 * limit. The first second is wall-clock time: nearly all work ends within it, and the JVM's thread clock is slow to
 * load.
 */
public final class WorkClock {
    private static final long WALL_NANOS = Duration.ofSeconds(1).toNanos();

    private final LongSupplier wall;
    private final LongSupplier processor;
    private final long wallStart;
    private long processorStart = -1;

    WorkClock(LongSupplier wall, LongSupplier processor) {
        this.wall = wall;
        this.processor = processor;
        this.wallStart = wall.getAsLong();
    }

    public static WorkClock start() {
        return new WorkClock(System::nanoTime, WorkClock::threadNanos);
    }

    public long nanos() {
        if (processorStart < 0) {
            long passed = wall.getAsLong() - wallStart;
            if (passed < WALL_NANOS) {
                return passed;
            }
            processorStart = processor.getAsLong();
            if (processorStart < 0) {
                return passed;
            }
        }
        return WALL_NANOS + processor.getAsLong() - processorStart;
    }

    /** Negative where the JVM does not measure it. */
    private static long threadNanos() {
        var threads = ManagementFactory.getThreadMXBean();
        return threads.isCurrentThreadCpuTimeSupported() ? threads.getCurrentThreadCpuTime() : -1;
    }
}
