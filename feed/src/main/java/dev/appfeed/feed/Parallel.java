package dev.appfeed.feed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Works on a few files at a time, and stops at the first failure. */
final class Parallel {
    private static final int THREADS = 4;

    @FunctionalInterface
    interface Job<T> {
        T run(FeedFile file) throws PullException, IOException, InterruptedException;
    }

    private Parallel() {}

    /** The results in the order of the files. No job is still running when this ends. */
    static <T> List<T> map(List<FeedFile> files, Job<T> job) throws PullException, IOException, InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS, work -> new Thread(work, "appfeed-pull"));
        try {
            CompletionService<T> finished = new ExecutorCompletionService<>(pool);
            var futures = new ArrayList<Future<T>>();
            files.forEach(file -> futures.add(finished.submit(() -> job.run(file))));
            for (int left = files.size(); left > 0; left--) {
                finished.take().get();
            }
            var results = new ArrayList<T>();
            for (Future<T> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof PullException failure) {
                throw failure;
            } else if (e.getCause() instanceof IOException failure) {
                throw failure;
            } else if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw new IllegalStateException(e);
        } finally {
            stop(pool);
        }
    }

    /** Waits through interrupts, since the folder must stay locked while a job can write to it. */
    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        boolean interrupted = false;
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
