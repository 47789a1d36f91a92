package dev.appfeed.internal.command;

import dev.appfeed.api.PreviewServer;
import dev.appfeed.api.Report;
import dev.appfeed.api.ServeRequest;
import dev.appfeed.internal.cache.UserCache;
import dev.appfeed.internal.emit.LivePublic;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.pipeline.LiveSurvey;
import dev.appfeed.internal.pipeline.Survey;
import dev.appfeed.internal.pipeline.WorkingTree;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.RuleLevels;
import dev.appfeed.internal.serve.WebServer;
import dev.appfeed.internal.storage.watch.WatchedFiles;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;

/** Builds a library in memory, serves it, and builds again after each change. */
public final class ServeOperation implements PreviewServer {
    /** A build that is under way cannot always be interrupted. It writes nothing, so it may be left to end. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final ServeRequest request;
    private final WebServer server;
    private final Helm helm = new Helm(UserCache.folder("helm"));
    private final Thread builder;
    private final CompletableFuture<Boolean> started = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile boolean closed;

    private ServeOperation(ServeRequest request, WebServer server, WatchedFiles files) {
        this.request = request;
        this.server = server;
        this.builder = new Thread(() -> run(files), "appfeed-serve-build");
        builder.setDaemon(true);
    }

    public static PreviewServer start(ServeRequest request) throws IOException, InterruptedException {
        requireLibrary(request);
        WebServer server = WebServer.bind(request);
        return start(request, server, WatchedFiles.open());
    }

    static PreviewServer start(ServeRequest request, WebServer server, WatchedFiles files) throws InterruptedException {
        var run = new ServeOperation(request, server, files);
        run.builder.start();
        try {
            await(run.started);
            return run;
        } catch (InterruptedException e) {
            run.close();
            throw e;
        }
    }

    @Override
    public URI address() {
        return server.address();
    }

    @Override
    public void await() throws InterruptedException {
        await(ended);
    }

    @Override
    public void close() {
        closed = true;
        builder.interrupt();
        server.close();
        helm.close();
        try {
            if (!Thread.currentThread().equals(builder)) {
                builder.join(PATIENCE.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        ended.complete(true);
    }

    /** No edit mends a wrong path on the command line, so there is nothing to wait for. */
    private static void requireLibrary(ServeRequest request) throws IOException {
        var problems = new Problems();
        if (new WorkingTree(request.library()).open(problems).isEmpty()) {
            throw new IOException(RuleLevels.DEFAULTS.toDiagnostics(null, problems).stream()
                    .map(missing -> missing.toText(false))
                    .collect(Collectors.joining("\n")));
        }
    }

    private void run(WatchedFiles files) {
        try (files;
                server;
                helm) {
            var library = new LiveSurvey(request.library(), files, helm);
            var output = new LivePublic();
            while (!closed) {
                build(library.take(), output);
                started.complete(true);
                library.awaitChange();
            }
        } catch (InterruptedException expected) {
            // It was closed.
        } catch (RuntimeException | Error fault) {
            if (!closed) {
                started.completeExceptionally(fault);
                ended.completeExceptionally(fault);
            }
        } finally {
            ended.complete(true);
        }
    }

    private void build(Survey survey, LivePublic output) {
        Report report = survey.report();
        if (closed) {
            return;
        }
        if (report.succeeded()) {
            server.show(report, output.update(survey.settings(), survey.apps()));
        } else {
            server.showFailure(report);
        }
        request.listener().accept(report);
    }

    /** Throws what the building thread threw. */
    private static void await(CompletableFuture<Boolean> event) throws InterruptedException {
        try {
            event.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }
}
