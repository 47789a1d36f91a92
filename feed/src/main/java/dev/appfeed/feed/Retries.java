package dev.appfeed.feed;

import dev.appfeed.feed.PullException.Reason;
import dev.appfeed.feed.internal.Deadline;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Repeats a step, with back-off, after a temporary failure. */
record Retries(PullLimits limits, Deadline deadline) {
    /** One try; the first has the number 1. */
    @FunctionalInterface
    interface Step<T> {
        T run(int number) throws PullException, IOException, InterruptedException;
    }

    <T> T run(Set<Reason> retryable, Step<T> attempt) throws PullException, IOException, InterruptedException {
        Duration pause = limits.backOff();
        for (int number = 1; ; number++) {
            try {
                return attempt.run(number);
            } catch (PullException e) {
                if (number == limits.attempts() || !retryable.contains(e.reason()) || deadline.passed()) {
                    throw e;
                }
            }
            pause = deadline.cap(pause);
            // A fleet that failed together should not come back together.
            Thread.sleep(pause.toMillis() + ThreadLocalRandom.current().nextLong(pause.toMillis() / 4 + 1));
            pause = pause.multipliedBy(2);
        }
    }
}
