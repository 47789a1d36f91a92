package dev.appfeed.feed.internal;

import java.time.Duration;

/** A time limit, measured on the monotonic clock. */
public record Deadline(long startNanos, Duration allowed) {
    public static Deadline after(Duration allowed) {
        return new Deadline(System.nanoTime(), allowed);
    }

    public boolean passed() {
        return left().compareTo(Duration.ZERO) <= 0;
    }

    /** The shorter of the wanted wait and the time left. It is rounded up, so it is never zero. */
    public Duration cap(Duration wanted) {
        Duration left = left();
        return Duration.ofMillis(Math.max(0, (wanted.compareTo(left) < 0 ? wanted : left).toMillis()) + 1);
    }

    private Duration left() {
        return allowed.minusNanos(System.nanoTime() - startNanos);
    }
}
