package dev.appfeed.feed;

import java.time.Duration;

/** The end of an allowed time, on a clock that nobody can set. */
record Deadline(long startNanos, Duration allowed) {
    static Deadline after(Duration allowed) {
        return new Deadline(System.nanoTime(), allowed);
    }

    boolean passed() {
        return left().compareTo(Duration.ZERO) <= 0;
    }

    /** The wait that is wanted or, if that is less, what is left; rounded up, so never zero. */
    Duration cap(Duration wanted) {
        Duration left = left();
        return Duration.ofMillis(Math.max(0, (wanted.compareTo(left) < 0 ? wanted : left).toMillis()) + 1);
    }

    private Duration left() {
        return allowed.minusNanos(System.nanoTime() - startNanos);
    }
}
