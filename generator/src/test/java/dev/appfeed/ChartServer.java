package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.appfeed.api.FetchOptions;
import dev.appfeed.feed.FileDigest;
import dev.appfeed.internal.helm.ChartArchive;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/** A Helm repository and a registry on loopback. Its URLs are unique, so no earlier test's cache knows them. */
public final class ChartServer implements AutoCloseable {
    /** A request that it got. The authorization is empty if there was none. */
    public record Request(String path, String authorization) {}

    private final HttpServer server;
    private final String folder = "/" + UUID.randomUUID();
    private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();
    private final Map<String, String> entries = new TreeMap<>();
    private final List<Request> requests = new CopyOnWriteArrayList<>();

    public ChartServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                String path = exchange.getRequestURI().getPath();
                requests.add(new Request(path, authorization(exchange)));
                routes.getOrDefault(path, unknown -> unknown.sendResponseHeaders(404, -1))
                        .handle(exchange);
            }
        });
        server.start();
    }

    /** A chart with one ConfigMap, which shows its version. */
    public static byte[] archive(String name, String version) {
        return ChartArchive.pack(
                name,
                new TreeMap<>(Map.of(
                        "Chart.yaml",
                                ("apiVersion: v2\nname: " + name + "\nversion: " + version + "\n").getBytes(UTF_8),
                        "templates/map.yaml", """
                        apiVersion: v1
                        kind: ConfigMap
                        metadata: {name: "{{ .Chart.Name }}"}
                        data: {from: "{{ .Chart.Name }} {{ .Chart.Version }}"}
                        """.getBytes(UTF_8))));
    }

    public static String authorization(HttpExchange exchange) {
        return Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Authorization"), "");
    }

    public static HttpHandler sending(byte[] body) {
        return exchange -> {
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        };
    }

    public static HttpHandler answering(int status, String header, String value) {
        return exchange -> {
            exchange.getResponseHeaders().add(header, value);
            exchange.sendResponseHeaders(status, -1);
        };
    }

    /** Adds versions of the chart {@code db} to the index. */
    public ChartServer add(String... versions) {
        for (String version : versions) {
            byte[] archive = archive("db", version);
            list(version, "db-" + version + ".tgz", archive).route("db-" + version + ".tgz", sending(archive));
        }
        return this;
    }

    /** Only lists a version of {@code db}, with the digest of this archive. */
    public ChartServer list(String version, String url, byte[] archive) {
        entries.put(
                version,
                "  - {version: %s, digest: \"%s\", urls: [\"%s\"]}\n"
                        .formatted(version, FileDigest.of(archive).sha256(), url));
        return route(
                "index.yaml",
                sending(("apiVersion: v1\nentries:\n  db:\n" + String.join("", entries.values())).getBytes(UTF_8)));
    }

    /** Stores a version of {@code db} in the registry, behind a guard. */
    public void push(String version, UnaryOperator<HttpHandler> guard) {
        byte[] archive = archive("db", version);
        String digest = "sha256:" + FileDigest.of(archive).sha256();
        String manifest =
                "{\"layers\": [{\"mediaType\": \"application/vnd.cncf.helm.chart.content.v1.tar+gzip\", \"digest\": \""
                        + digest + "\"}]}";
        routes.put("/v2" + folder + "/db/manifests/" + version, guard.apply(sending(manifest.getBytes(UTF_8))));
        routes.put("/v2" + folder + "/db/blobs/" + digest, guard.apply(sending(archive)));
    }

    /** Answers for a file below {@link #url}. */
    public ChartServer route(String file, HttpHandler handler) {
        routes.put(folder + "/" + file, handler);
        return this;
    }

    public String authority() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    public String url() {
        return "http://" + authority() + folder;
    }

    public String registryUrl() {
        return "oci://" + authority() + folder;
    }

    public FetchOptions fetching() {
        return FetchOptions.offline().withFetch(true).withAllowedRepository(url());
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
