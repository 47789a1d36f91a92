package dev.appfeed.feed;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPOutputStream;

/** A static host on loopback, under a subpath, that misbehaves on request. */
final class TestServer implements AutoCloseable {
    private static final String SUBPATH = "/team/apps/";

    static {
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    record Request(String path, URI target, Headers headers) {}

    /** Answers in place of the host; the content is null if it has no such file. */
    @FunctionalInterface
    interface Fault {
        void answer(HttpExchange exchange, byte[] content) throws IOException, InterruptedException;
    }

    final List<Request> requests = new CopyOnWriteArrayList<>();
    final Map<String, Fault> faults = new ConcurrentHashMap<>();
    volatile Map<String, byte[]> files = Map.of();

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    TestServer() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext(SUBPATH, exchange -> {
            String path = exchange.getRequestURI().getPath().substring(SUBPATH.length());
            requests.add(new Request(path, exchange.getRequestURI(), exchange.getRequestHeaders()));
            try (exchange) {
                faults.getOrDefault(path, TestServer::serve).answer(exchange, files.get(path));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        server.start();
    }

    URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + SUBPATH);
    }

    List<String> paths() {
        return requests.stream().map(Request::path).toList();
    }

    static void serve(HttpExchange exchange, byte[] content) throws IOException {
        if (content == null) {
            exchange.sendResponseHeaders(404, -1);
            return;
        }
        String tag = '"' + FileDigest.of(content).sha256() + '"';
        exchange.getResponseHeaders().set("ETag", tag);
        if (tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match"))) {
            exchange.sendResponseHeaders(304, -1);
        } else {
            send(exchange, content);
        }
    }

    static void send(HttpExchange exchange, byte[] content) throws IOException {
        exchange.sendResponseHeaders(200, content.length);
        exchange.getResponseBody().write(content);
    }

    static Fault status(int code) {
        return (exchange, content) -> exchange.sendResponseHeaders(code, -1);
    }

    static Fault redirect(String location) {
        return (exchange, content) -> {
            exchange.getResponseHeaders().set("Location", location);
            exchange.sendResponseHeaders(302, -1);
        };
    }

    static Fault once(Fault fault) {
        var done = new AtomicBoolean();
        return (exchange, content) ->
                (done.getAndSet(true) ? (Fault) TestServer::serve : fault).answer(exchange, content);
    }

    static void truncate(HttpExchange exchange, byte[] content) throws IOException {
        exchange.sendResponseHeaders(200, content.length);
        exchange.getResponseBody().write(content, 0, content.length / 2);
        exchange.getResponseBody().flush();
        throw new IOException("The server drops the connection on this");
    }

    static void stall(HttpExchange exchange, byte[] content) throws IOException, InterruptedException {
        exchange.sendResponseHeaders(200, content.length);
        exchange.getResponseBody().write(content, 0, 1);
        exchange.getResponseBody().flush();
        Thread.sleep(Long.MAX_VALUE);
    }

    static byte[] gzip(byte[] content) {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }
}
