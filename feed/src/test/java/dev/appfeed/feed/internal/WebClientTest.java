package dev.appfeed.feed.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.SubmissionPublisher;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class WebClientTest {
    private static final Duration LONG = Duration.ofHours(1);

    private final List<String> requested = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                requested.add(exchange.getRequestURI().toString());
                exchange.getResponseHeaders().set("Location", "/elsewhere");
                exchange.sendResponseHeaders(302, 5);
                exchange.getResponseBody().write("moved".getBytes(UTF_8));
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aRedirectIsLeftToTheCaller() throws Exception {
        try (WebClient.Response response = get()) {
            assertThat(response.status()).isEqualTo(302);
            assertThat(response.headers().firstValue("Location")).contains("/elsewhere");
        }
        assertThat(requested).containsExactly("/file");
    }

    @ParameterizedTest
    @CsvSource({"5, true", "4, false"})
    void aBodyMayFillItsLimitButNotExceedIt(int maxBytes, boolean complete) throws Exception {
        var body = new ByteArrayOutputStream();
        try (WebClient.Response response = get()) {
            assertThat(response.copyTo(body, maxBytes)).isEqualTo(complete);
        }
        assertThat(body.size()).isLessThanOrEqualTo(maxBytes);
    }

    @Test
    void aFailureToStoreTheBodyIsNotTheNetworks() throws Exception {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        try (WebClient.Response response = get()) {
            assertThatThrownBy(() -> response.copyTo(closed, 5)).isExactlyInstanceOf(IOException.class);
        }
    }

    /** With no server, so that the first byte is in time on any machine. */
    @Test
    void silenceWithinABodyTimesOut() throws IOException {
        try (var body = new TimedBody(Duration.ofMillis(1), Deadline.after(LONG));
                var source = new SubmissionPublisher<List<ByteBuffer>>(Runnable::run, 1)) {
            source.subscribe(body);
            source.submit(List.of(ByteBuffer.wrap(new byte[] {7})));

            assertThat(body.read()).isEqualTo(7);
            assertThatThrownBy(body::read).isInstanceOf(HttpTimeoutException.class);
        }
    }

    private WebClient.Response get() throws IOException, InterruptedException {
        URI address = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/file");
        return new WebClient(Map.of()).send(HttpRequest.newBuilder(address), LONG, Deadline.after(LONG));
    }
}
