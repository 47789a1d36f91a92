package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** The real {@code git http-backend} on loopback, serving the repositories in a folder. */
final class GitServer implements AutoCloseable {
    /** Runs around the request that carries a push. */
    interface Interference {
        /** {@code deliver} hands the push to git. False drops the connection in place of an answer. */
        boolean run(Callable<?> deliver) throws Exception;
    }

    static final String STORE_PASSWORD = "changeit";

    final List<String> authorizations = new CopyOnWriteArrayList<>();
    final AtomicReference<Interference> onNextPush = new AtomicReference<>();
    volatile String credentials;
    volatile String redirect;

    private final Path root;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    GitServer(Path root) throws IOException {
        this(root, HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0));
    }

    /** With a new certificate, which goes into a key store with the password {@link #STORE_PASSWORD}. */
    static GitServer overTls(Path root, Path store) throws Exception {
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=forge",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        STORE_PASSWORD)
                .redirectErrorStream(true)
                .start();
        String said = new String(keytool.getInputStream().readAllBytes(), UTF_8);
        assertThat(keytool.waitFor()).as(said).isZero();
        var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray()), STORE_PASSWORD.toCharArray());
        var tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        var server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        return new GitServer(root, server);
    }

    private GitServer(Path root, HttpServer server) {
        this.root = root;
        this.server = server;
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange);
            } catch (Exception e) {
                throw new IOException(e);
            }
        });
        server.start();
    }

    String url() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws Exception {
        byte[] body = exchange.getRequestBody().readAllBytes();
        String authorization =
                Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Authorization"), "");
        authorizations.add(authorization);
        if (redirect != null) {
            exchange.getResponseHeaders().set("Location", redirect + exchange.getRequestURI());
            exchange.sendResponseHeaders(302, -1);
            return;
        }
        if (credentials != null
                && !authorization.equals("Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8)))) {
            exchange.getResponseHeaders().set("WWW-Authenticate", "Basic realm=\"git\"");
            exchange.sendResponseHeaders(401, -1);
            return;
        }
        var output = new ByteArrayOutputStream();
        Callable<?> deliver = () -> backend(exchange, body).getInputStream().transferTo(output);
        Interference interference =
                exchange.getRequestURI().getPath().endsWith("/git-receive-pack") ? onNextPush.getAndSet(null) : null;
        if (interference == null) {
            deliver.call();
        } else if (!interference.run(deliver)) {
            return;
        }
        String[] answer =
                output.toString(java.nio.charset.StandardCharsets.ISO_8859_1).split("\r\n\r\n", 2);
        answer[0]
                .lines()
                .map(line -> line.split(": ", 2))
                .forEach(header -> exchange.getResponseHeaders().add(header[0], header[1]));
        String status = Objects.requireNonNullElse(exchange.getResponseHeaders().getFirst("Status"), "200");
        exchange.sendResponseHeaders(Integer.parseInt(status.substring(0, 3)), 0);
        exchange.getResponseBody().write(answer[1].getBytes(java.nio.charset.StandardCharsets.ISO_8859_1));
    }

    private Process backend(HttpExchange exchange, byte[] body) throws IOException {
        var git = new ProcessBuilder("git", "http-backend").redirectError(ProcessBuilder.Redirect.DISCARD);
        Function<String, String> header =
                name -> Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst(name), "");
        git.environment()
                .putAll(Map.of(
                        "GIT_PROJECT_ROOT", root.toString(),
                        "GIT_HTTP_EXPORT_ALL", "1",
                        "REMOTE_USER", "publisher",
                        "REQUEST_METHOD", exchange.getRequestMethod(),
                        "PATH_INFO", exchange.getRequestURI().getPath(),
                        "QUERY_STRING",
                                Objects.requireNonNullElse(
                                        exchange.getRequestURI().getQuery(), ""),
                        "CONTENT_TYPE", header.apply("Content-Type"),
                        "HTTP_CONTENT_ENCODING", header.apply("Content-Encoding"),
                        "GIT_PROTOCOL", header.apply("Git-Protocol")));
        Process process = git.start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(body);
        }
        return process;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
