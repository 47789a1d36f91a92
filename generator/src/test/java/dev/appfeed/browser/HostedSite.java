package dev.appfeed.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.appfeed.Fixtures;
import dev.appfeed.api.Report;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A library's site on loopback, under a subpath, as a static host serves it. */
final class HostedSite implements AutoCloseable {
    /** It has a character that a shell command must quote. */
    private static final String SUBPATH = "/team/r&d/";

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html",
            "css", "text/css",
            "js", "text/javascript",
            "svg", "image/svg+xml",
            "png", "image/png");

    private final Path folder;
    private final HttpServer server;
    private final List<String> requests = new CopyOnWriteArrayList<>();

    HostedSite(Path library) throws IOException {
        folder = build(library);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    /** Gives {@code public/}. */
    static Path build(Path library) {
        Report report = Fixtures.build(library);
        assertThat(report.succeeded()).as(Fixtures.text(report)).isTrue();
        return library.resolve("target/appfeed/public");
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + SUBPATH + path;
    }

    String fileUrl(String path) {
        return folder.toUri() + path;
    }

    List<String> requests() {
        return List.copyOf(requests);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            requests.add(exchange.getRequestURI().toString());
            // A browser asks for this by itself when it shows a bare image or text.
            if (path.equals("/favicon.ico")) {
                exchange.sendResponseHeaders(204, -1);
                return;
            }
            boolean found =
                    path.startsWith(SUBPATH) && Files.isRegularFile(folder.resolve(path.substring(SUBPATH.length())));
            String name = found ? path.substring(SUBPATH.length()) : "404.html";
            byte[] content = Files.readAllBytes(folder.resolve(name));
            exchange.getResponseHeaders()
                    .set("Content-Type", TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain"));
            exchange.sendResponseHeaders(found ? 200 : 404, content.length);
            exchange.getResponseBody().write(content);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
