package dev.appfeed.internal.console;

import dev.appfeed.api.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** One line on a terminal that is written over again and again, once the work has taken a while. */
public final class TerminalProgress implements Progress, AutoCloseable {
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

    /** Runs work that may be long. Some CI runners have a terminal, whose log would keep every line. */
    public static <T> T during(
            PrintWriter messages, boolean terminal, Map<String, String> environment, Function<Progress, T> work) {
        if (!terminal || environment.containsKey("CI")) {
            return work.apply(Progress.NONE);
        }
        try (var progress = new TerminalProgress(messages, System::nanoTime)) {
            return work.apply(progress);
        }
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
