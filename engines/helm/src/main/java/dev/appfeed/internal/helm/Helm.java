package dev.appfeed.internal.helm;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The real Helm, for one run. It is safe to share between threads, and starts nothing until it is first used.
 */
public final class Helm implements AutoCloseable {
    /** Two workers at their memory limit still leave room for the caller in 1 GB. */
    private static final int MAX_WORKERS = 2;

    private final WorkerPool pool;

    /** @param cacheFolder where Helm's native library stays unpacked between runs; if empty, each run unpacks it */
    public Helm(Optional<Path> cacheFolder) {
        this(new WorkerPool(
                Math.min(Runtime.getRuntime().availableProcessors(), MAX_WORKERS),
                Limits.DEFAULT,
                Path.of(System.getProperty("java.io.tmpdir")),
                cacheFolder));
    }

    Helm(WorkerPool pool) {
        this.pool = pool;
    }

    /** Renders as {@code helm template --include-crds} does. Waits for a free worker; bad input gives a failure. */
    public HelmResult render(HelmJob job) {
        try {
            return new ChartRendering(pool, job).run();
        } catch (HelmException e) {
            return e.failure();
        }
    }

    /**
     * Evaluates one Go template with Helm's functions.
     *
     * @param dataYaml a YAML map that becomes the dot
     * @param strict whether reading a field that a map lacks is an error
     * @param stable see {@link HelmJob#stable}
     */
    public TextResult evaluate(String template, String dataYaml, boolean strict, boolean stable) {
        return new TextEvaluation(pool, template, dataYaml, stable).run(strict);
    }

    /** Stops the workers and deletes every temporary file. */
    @Override
    public void close() {
        pool.close();
    }
}
