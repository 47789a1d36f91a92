package dev.appfeed.internal.serve;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.appfeed.api.Report;
import java.time.Duration;
import java.util.List;

/** Holds the status, for pages that wait for it to change. */
final class StatusHolder {
    private Status status = new Status(ServedFiles.NOTHING, new Report(0, List.of(), false));

    synchronized Status get() {
        return status;
    }

    synchronized void set(Status next) {
        status = next;
        notifyAll();
    }

    /** The news for a page, as soon as it is other than it has seen, or else when time runs out. */
    Status.News await(String path, String seen, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            Status known = get();
            Status.News news = known.forPage(path);
            if (!news.id().equals(seen) || !awaitOther(known, deadline)) {
                return news;
            }
        }
    }

    private synchronized boolean awaitOther(Status known, long deadline) throws InterruptedException {
        while (status.equals(known) && deadline - System.nanoTime() > 0) {
            NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return !status.equals(known);
    }
}
