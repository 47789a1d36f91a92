package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * A Kubernetes API server on loopback that holds nothing. helm-java sends a chart's {@code lookup} to whatever cluster
 * the kubeconfig names, and fails if there is none.
 */
final class EmptyCluster {
    private static final Pattern DISCOVERY = Pattern.compile("/api/[^/]+|/apis/[^/]+/[^/]+");
    private static final String NO_RESOURCES = "{\"kind\":\"APIResourceList\",\"apiVersion\":\"v1\",\"resources\":[]}";
    private static final String NOT_FOUND =
            "{\"kind\":\"Status\",\"apiVersion\":\"v1\",\"status\":\"Failure\",\"reason\":\"NotFound\",\"code\":404}";

    private EmptyCluster() {}

    /** Serves until the process ends, and writes a kubeconfig that names it. */
    static void start(Path kubeconfig) throws IOException {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        HttpServer server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
        server.createContext("/", EmptyCluster::answer);
        server.start();
        Files.writeString(kubeconfig, """
                apiVersion: v1
                kind: Config
                clusters: [{name: empty, cluster: {server: "http://127.0.0.1:%s"}}]
                contexts: [{name: empty, context: {cluster: empty}}]
                current-context: empty
                """.formatted(server.getAddress().getPort()));
    }

    private static void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            // A lookup without a name asks for the same path as discovery does, but sets no timeout.
            URI uri = exchange.getRequestURI();
            boolean discovery = DISCOVERY.matcher(uri.getPath()).matches() && uri.getQuery() != null;
            byte[] body = (discovery ? NO_RESOURCES : NOT_FOUND).getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(discovery ? 200 : 404, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
