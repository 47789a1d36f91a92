package dev.appfeed.internal.forge;

import java.time.Duration;
import java.time.InstantSource;

/** The time limits for a forge's API, and the clock and sleeper that tests replace. */
record RetryPolicy(InstantSource clock, Sleeper sleeper, Duration perRequest, Duration total) {
    static final RetryPolicy DEFAULT = new RetryPolicy(
            InstantSource.system(),
            duration -> Thread.sleep(duration.toMillis()),
            Duration.ofSeconds(30),
            Duration.ofMinutes(5));

    @FunctionalInterface
    interface Sleeper {
        void sleep(Duration duration) throws InterruptedException;
    }
}
