package dev.appfeed.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import picocli.CommandLine.ExitCode;

/** Lets Ctrl-C or SIGTERM end a command that runs until stopped. The command is interrupted, and the status is 0. */
final class GracefulShutdown {
    private static final int GRACE_SECONDS = 10;

    private GracefulShutdown() {}

    static int during(IntSupplier command) {
        Thread worker = Thread.currentThread();
        var ended = new CountDownLatch(1);
        var hook = new Thread(() -> {
            worker.interrupt();
            try {
                var unused = ended.await(GRACE_SECONDS, TimeUnit.SECONDS);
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
