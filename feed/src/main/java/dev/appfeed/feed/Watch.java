package dev.appfeed.feed;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Pulls repeatedly, and carries on after a failed pull. Immutable. */
public final class Watch {
    private static final int FAILURES_IN_A_ROW = 3;

    private final Subscriber subscriber;
    private final Duration interval;
    private final long iterations;

    private Watch(Subscriber subscriber, Duration interval, long iterations) {
        this.subscriber = subscriber;
        this.interval = interval;
        this.iterations = iterations;
    }

    /** A watch without end that pauses for a minute between pulls. */
    public static Watch of(Subscriber subscriber) {
        return new Watch(subscriber, Duration.ofMinutes(1), Long.MAX_VALUE);
    }

    /** Sets the pause between the end of one pull and the start of the next. */
    public Watch withInterval(Duration interval) {
        if (interval.isNegative()) {
            throw new IllegalArgumentException("the interval cannot be negative");
        }
        return new Watch(subscriber, interval, iterations);
    }

    /** Ends after this many pulls, failed ones included. */
    public Watch withIterations(long iterations) {
        if (iterations < 1) {
            throw new IllegalArgumentException("the number of iterations must be 1 or more");
        }
        return new Watch(subscriber, interval, iterations);
    }

    /**
     * Pulls on this thread, and hands each outcome to one of the two consumers.
     *
     * @return false if three pulls in a row failed, which ends the watch, or if the iterations ran out and all had
     *     failed
     * @throws InterruptedException when the thread is interrupted, which is the way to stop a watch
     */
    public boolean run(Consumer<Update> onUpdate, Consumer<PullException> onFailure) throws InterruptedException {
        int failures = 0;
        for (long done = 1; ; done++) {
            try {
                onUpdate.accept(subscriber.pull());
                failures = 0;
            } catch (PullException e) {
                stopIfInterrupted();
                onFailure.accept(e);
                failures++;
            }
            stopIfInterrupted();
            if (failures == FAILURES_IN_A_ROW || done == iterations) {
                return failures < Math.min(FAILURES_IN_A_ROW, done);
            }
            TimeUnit.NANOSECONDS.sleep(TimeUnit.NANOSECONDS.convert(interval));
        }
    }

    private static void stopIfInterrupted() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }
}
