package dev.appfeed.feed.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP client for everything that appfeed downloads or posts. Every wait and every body has a limit. It follows no
 * redirect and repeats no request, so the caller decides which addresses are contacted. Thread-safe.
 *
 * <p>A time-out is an {@link HttpTimeoutException}, and any other failure of the network a {@link NetworkException}.
 */
public final class WebClient {
    /** How many redirects a caller should follow for one request. */
    public static final int MAX_REDIRECTS = 5;

    /** A request or its response did not get through. Its type tells it from a failure to store the body. */
    public static final class NetworkException extends IOException {
        private final Exception failure;

        private NetworkException(Exception failure) {
            super(failure.getMessage(), failure);
            this.failure = failure;
        }

        /** What the JDK's client threw. */
        public Exception failure() {
            return failure;
        }
    }

    /** A response whose body has not been read yet. Closing it drops the rest of the body. */
    public static final class Response implements Closeable {
        private final HttpResponse<?> head;
        private final TimedBody body;

        private Response(HttpResponse<?> head, TimedBody body) {
            this.head = head;
            this.body = body;
        }

        public int status() {
            return head.statusCode();
        }

        public HttpHeaders headers() {
            return head.headers();
        }

        /**
         * Copies the body. It is decompressed only if the request accepted gzip.
         *
         * @param maxBytes counted after decompression
         * @return false if the body is longer, in which case only a part of it was copied
         */
        public boolean copyTo(OutputStream out, long maxBytes) throws IOException, InterruptedException {
            boolean gzipped = head.request()
                            .headers()
                            .allValues("Accept-Encoding")
                            .contains("gzip")
                    && headers().firstValue("Content-Encoding").orElse("").matches("(?i)(x-)?gzip");
            try (InputStream in = gzipped ? overNetwork(() -> new GZIPInputStream(body, 8192)) : body) {
                byte[] buffer = new byte[16 * 1024];
                for (long room = maxBytes; ; ) {
                    int count = overNetwork(() -> in.read(buffer));
                    if (count < 0 || count > room) {
                        return count < 0;
                    }
                    room -= count;
                    out.write(buffer, 0, count);
                }
            }
        }

        @Override
        public void close() {
            body.close();
        }
    }

    @FunctionalInterface
    private interface Transfer<T> {
        T run() throws IOException, InterruptedException;
    }

    private final ProxySelector proxies;
    private @Nullable HttpClient client;

    /** Takes {@code https_proxy}, {@code http_proxy} and {@code no_proxy} from these variables, or else the JVM's proxy. */
    public WebClient(Map<String, String> environment) {
        this.proxies = new EnvironmentProxies(environment);
    }

    /**
     * Sends one request, and returns as soon as the response's headers are there.
     *
     * @param silence the longest wait for the headers, or for the next bytes of the body
     * @param deadline for the whole exchange, up to the body's last byte
     */
    public Response send(HttpRequest.Builder request, Duration silence, Deadline deadline)
            throws IOException, InterruptedException {
        request.setHeader("User-Agent", "appfeed").timeout(deadline.cap(silence));
        var head = overNetwork(() -> client().send(request.build(), HttpResponse.BodyHandlers.ofPublisher()));
        var body = new TimedBody(silence, deadline);
        head.body().subscribe(body);
        return new Response(head, body);
    }

    /** Whether a request for this address would go through a proxy. False if the proxy's setting is malformed. */
    public boolean usesProxy(URI target) {
        try {
            return proxies.select(target).stream().anyMatch(proxy -> proxy.type() == Proxy.Type.HTTP);
        } catch (IllegalArgumentException reportedWhenSending) {
            return false;
        }
    }

    private synchronized HttpClient client() {
        if (client == null) {
            // Without the version, plain http carries an offer to upgrade, on which some small servers choke.
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .proxy(proxies)
                    .build();
        }
        return client;
    }

    private static <T> T overNetwork(Transfer<T> transfer) throws IOException, InterruptedException {
        try {
            return transfer.run();
        } catch (HttpTimeoutException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            // An IllegalArgumentException means a malformed response header or proxy setting.
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            throw new NetworkException(e);
        }
    }
}
