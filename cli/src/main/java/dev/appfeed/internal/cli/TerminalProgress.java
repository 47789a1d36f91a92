package dev.appfeed.internal.cli;

import dev.appfeed.api.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;

/** One line on a terminal that is written over again and again, once the work has taken a while. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = Duration.ofSeconds(1).toNanos();
    private static final long PAUSE_NANOS = Duration.ofMillis(100).toNanos();

    private final PrintWriter terminal;
    private final LongSupplier nanos;
    private long next;
    private int width;

    TerminalProgress(PrintWriter terminal, LongSupplier nanos) {
        this.terminal = terminal;
        this.nanos = nanos;
        this.next = nanos.getAsLong() + QUIET_NANOS;
    }

    @Override
    public synchronized void update(String step, int done, int total) {
        long now = nanos.getAsLong();
        // A step with no count comes only once.
        if (now - next >= 0 || (done == 0 && width > 0)) {
            next = now + PAUSE_NANOS;
            show(done == 0 ? step : step + ": " + done + (total == 0 ? "" : " of " + total));
        }
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            show("");
        }
    }

    private void show(String line) {
        terminal.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + (line.isEmpty() ? "\r" : ""));
        terminal.flush();
        width = line.length();
    }
}
