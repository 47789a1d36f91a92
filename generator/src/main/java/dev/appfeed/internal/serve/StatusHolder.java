package dev.appfeed.internal.serve;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.appfeed.api.Report;
import java.time.Duration;
import java.util.List;

/** Holds the status, for pages that wait for it to change. */
final class StatusHolder {
    private BuildStatus status = new BuildStatus(ServedFiles.NOTHING, new Report(0, List.of(), false));

    synchronized BuildStatus get() {
        return status;
    }

    synchronized void set(BuildStatus next) {
        status = next;
        notifyAll();
    }

    /** Returns a page's news as soon as its id differs from {@code seen}, or else after the time-out. */
    BuildStatus.News await(String path, String seen, Duration timeout) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (true) {
            BuildStatus known = get();
            BuildStatus.News news = known.forPage(path);
            if (!news.id().equals(seen) || !awaitChange(known, deadline)) {
                return news;
            }
        }
    }

    private synchronized boolean awaitChange(BuildStatus known, long deadline) throws InterruptedException {
        while (status.equals(known) && deadline - System.nanoTime() > 0) {
            NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return !status.equals(known);
    }
}
