package dev.appfeed.internal.serve;

import com.sun.net.httpserver.HttpServer;
import dev.appfeed.api.Report;
import dev.appfeed.api.ServeRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Listens for HTTP requests, and answers them from the last good build. */
public final class WebServer implements AutoCloseable {
    private final HttpServer server;
    private final URI address;
    private final StatusHolder statusHolder = new StatusHolder();

    /** Each open page keeps one thread waiting for news. */
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        var thread = new Thread(task, "appfeed-serve-http");
        thread.setDaemon(true);
        return thread;
    });

    private WebServer(HttpServer server, ServeRequest request) {
        this.server = server;
        String host = server.getAddress().getAddress().isAnyLocalAddress() ? "127.0.0.1" : request.host();
        this.address = URI.create("http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
                + ":" + server.getAddress().getPort() + "/");
        server.createContext("/", new Routes(statusHolder, new OriginPolicy(request.host(), request.corsOrigins())));
        server.setExecutor(threads);
        server.start();
    }

    /**
     * Starts to answer, with a page that waits for the first build.
     *
     * @throws IOException with a message for the user
     */
    public static WebServer bind(ServeRequest request) throws IOException {
        try {
            var address = new InetSocketAddress(InetAddress.getByName(request.host()), request.port());
            return new WebServer(HttpServer.create(address, 0), request);
        } catch (IOException e) {
            throw new IOException(
                    "Cannot listen on port " + request.port() + " of " + request.host() + ": " + explain(e), e);
        }
    }

    public URI address() {
        return address;
    }

    /** Serves these files from now on, by their paths within {@code public/}. */
    public void show(Report report, Map<String, byte[]> files) {
        statusHolder.set(new BuildStatus(statusHolder.get().served().next(files), report));
    }

    /** Shows a failed build's report, and goes on serving the last good build's files. */
    public void showFailure(Report report) {
        statusHolder.set(new BuildStatus(statusHolder.get().served(), report));
    }

    @Override
    public synchronized void close() {
        if (!threads.isShutdown()) {
            // An interrupted thread would not wait for the port to be free.
            boolean interrupted = Thread.interrupted();
            server.stop(0);
            threads.shutdownNow();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Explains why the port cannot be bound. Java tells the causes apart only by the operating system's message. */
    private static String explain(IOException failure) {
        String cause = String.valueOf(failure.getMessage());
        if (failure instanceof UnknownHostException || cause.contains("assign requested address")) {
            return "that is no address of this machine. Correct the `host` option, or leave it out.";
        }
        return (cause.contains("in use") ? "the port is in use" : cause)
                + ". Choose another with the `port` option; 0 takes a free one.";
    }
}
