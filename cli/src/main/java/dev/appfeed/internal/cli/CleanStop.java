package dev.appfeed.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import picocli.CommandLine.ExitCode;

/** Makes Ctrl-C and SIGTERM the ordinary end of a command that has no other: it is interrupted, and the status is 0. */
final class CleanStop {
    private static final int PATIENCE_SECONDS = 10;

    private CleanStop() {}

    static int during(IntSupplier command) {
        Thread worker = Thread.currentThread();
        var ended = new CountDownLatch(1);
        var hook = new Thread(() -> {
            worker.interrupt();
            try {
                var unused = ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            // Once a signal has begun the shutdown, only this can set the status.
            Runtime.getRuntime().halt(ExitCode.OK);
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return command.getAsInt();
        } finally {
            ended.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException expected) {
                // The hook is running, and ends the process.
            }
        }
    }
}
