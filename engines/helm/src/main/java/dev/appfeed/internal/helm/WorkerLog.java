package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs a worker's error output at debug level, until the worker is first given values that may be secret. */
final class WorkerLog {
    private static final Logger LOG = LoggerFactory.getLogger(WorkerLog.class);
    private static final int MAX_LINE_CHARS = 1000;

    /** A chart chooses parts of the output. These could steer a terminal or, as in {@code ##[error]}, a CI runner. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}&&[^\\t]]|(?<=#)#");

    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile boolean muted;

    WorkerLog(Process worker) {
        if (LOG.isDebugEnabled()) {
            LOG.debug("Started Helm worker {}", worker.pid());
            var thread = new Thread(() -> copy(worker), "appfeed-helm-log");
            thread.setDaemon(true);
            thread.start();
        } else {
            ended.complete(true);
        }
    }

    static ProcessBuilder.Redirect redirect() {
        return LOG.isDebugEnabled() ? ProcessBuilder.Redirect.PIPE : ProcessBuilder.Redirect.DISCARD;
    }

    /** Lasts for the worker's life, because a late warning or a crash dump could quote an earlier job. */
    void mute() {
        if (!muted) {
            muted = true;
            LOG.debug("A Helm worker gets real values, so its error output is no longer logged");
        }
    }

    /** Waits for the last lines of a worker that has exited. */
    void awaitEnd() {
        ended.join();
    }

    private void copy(Process worker) {
        var line = new StringBuilder();
        try (Reader output = worker.errorReader(UTF_8)) {
            for (int c = output.read(); c >= 0; c = output.read()) {
                if (c == '\n' && !muted) {
                    LOG.debug(
                            "Helm worker {}: {}",
                            worker.pid(),
                            UNSAFE.matcher(line).replaceAll("?"));
                    line.setLength(0);
                } else if (line.length() < MAX_LINE_CHARS) {
                    line.append((char) c);
                }
            }
        } catch (IOException e) {
            LOG.debug("Cannot read the error output of Helm worker {}", worker.pid(), e);
        } finally {
            ended.complete(true);
        }
    }
}
