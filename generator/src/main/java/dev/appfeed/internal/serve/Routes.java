package dev.appfeed.internal.serve;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_MOVED_TEMP;
import static java.net.HttpURLConnection.HTTP_NOT_MODIFIED;
import static java.net.HttpURLConnection.HTTP_NO_CONTENT;
import static java.net.HttpURLConnection.HTTP_OK;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Answers each request. */
record Routes(StatusHolder statusHolder, OriginPolicy originPolicy) implements HttpHandler {
    private static final Content SCRIPT = Content.resource("live.js");
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(25);
    private static final int NO_BODY = -1;

    /** Larger writes make the JDK's server keep a buffer of twice their size for the connection. */
    private static final int CHUNK = 64 << 10;

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            route(exchange);
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void route(HttpExchange exchange) throws IOException, InterruptedException {
        Headers response = exchange.getResponseHeaders();
        response.set("Cache-Control", "no-cache");
        response.set("X-Content-Type-Options", "nosniff");
        String path = exchange.getRequestURI().getPath().substring(1);
        String method = exchange.getRequestMethod();
        if (!originPolicy.isOwnHost(exchange.getRequestHeaders())) {
            refuse(
                    exchange,
                    HTTP_FORBIDDEN,
                    "This preview answers only to localhost, an IP address, or the name given as its `host` option.");
        } else if (!List.of("GET", "HEAD", "OPTIONS").contains(method)) {
            response.set("Allow", OriginPolicy.METHODS);
            refuse(exchange, HTTP_BAD_METHOD, "This preview can only be read.");
        } else if (path.equals(LivePage.NEWS_PATH)) {
            news(exchange);
        } else {
            originPolicy.share(exchange.getRequestHeaders(), response);
            if (method.equals("OPTIONS")) {
                options(exchange, path);
            } else {
                get(exchange, path);
            }
        }
    }

    /** The query is the id of the news that a page has seen, a slash, and the page's path. */
    private void news(HttpExchange exchange) throws IOException, InterruptedException {
        if (OriginPolicy.mayBeCrossOrigin(exchange.getRequestHeaders())) {
            refuse(exchange, HTTP_FORBIDDEN, "Diagnostics are only for the preview's own pages.");
            return;
        }
        String[] query = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "")
                .split("/", 2);
        BuildStatus.News news = statusHolder.await(query.length == 2 ? query[1] : "", query[0], LONGEST_WAIT);
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
        send(exchange, HTTP_OK, Content.of("news.json", news.json()));
    }

    private void options(HttpExchange exchange, String path) throws IOException {
        exchange.getResponseHeaders().set("Allow", OriginPolicy.METHODS);
        ServedFiles served = statusHolder.get().served();
        Optional<Content> schema = served.schemaAt(path);
        int status = served.lacksSlash(path) ? HTTP_OK : served.find(path).status();
        if (OriginPolicy.isPreflight(exchange.getRequestHeaders())) {
            exchange.sendResponseHeaders(HTTP_NO_CONTENT, NO_BODY);
        } else if (schema.isPresent()) {
            send(exchange, HTTP_OK, schema.get());
        } else {
            exchange.sendResponseHeaders(status == HTTP_OK ? HTTP_NO_CONTENT : status, NO_BODY);
        }
    }

    private void get(HttpExchange exchange, String path) throws IOException {
        BuildStatus status = statusHolder.get();
        if (status.served().lacksSlash(path)) {
            URI asked = exchange.getRequestURI();
            String query = asked.getRawQuery() == null ? "" : "?" + asked.getRawQuery();
            exchange.getResponseHeaders().set("Location", asked.getRawPath() + "/" + query);
            exchange.sendResponseHeaders(HTTP_MOVED_TEMP, NO_BODY);
            return;
        }
        ServedFiles.Response found = path.equals(LivePage.SCRIPT_PATH)
                ? new ServedFiles.Response(HTTP_OK, SCRIPT)
                : status.served().find(path);
        Content content = found.content();
        if (content.isPage() && !OriginPolicy.mayBeCrossOrigin(exchange.getRequestHeaders())) {
            content = LivePage.of(content, status.forPage(path));
        }
        if (found.status() == HTTP_OK) {
            String tag = '"' + content.digest() + '"';
            exchange.getResponseHeaders().set("ETag", tag);
            if (isKnown(tag, exchange.getRequestHeaders())) {
                exchange.sendResponseHeaders(HTTP_NOT_MODIFIED, NO_BODY);
                return;
            }
        }
        send(exchange, found.status(), content);
    }

    private static boolean isKnown(String tag, Headers request) {
        return request.getOrDefault("If-None-Match", List.of()).stream()
                .flatMap(tags -> Arrays.stream(tags.split(",", -1)))
                .map(String::strip)
                .anyMatch(List.of("*", tag, "W/" + tag)::contains);
    }

    private static void refuse(HttpExchange exchange, int status, String reason) throws IOException {
        send(exchange, status, Content.of("reason.txt", reason + "\n"));
    }

    private static void send(HttpExchange exchange, int status, Content content) throws IOException {
        byte[] body = content.bytes();
        exchange.getResponseHeaders().set("Content-Type", content.type());
        if (exchange.getRequestMethod().equals("HEAD") || body.length == 0) {
            exchange.getResponseHeaders().set("Content-Length", String.valueOf(body.length));
            exchange.sendResponseHeaders(status, NO_BODY);
            return;
        }
        exchange.sendResponseHeaders(status, body.length);
        for (int sent = 0; sent < body.length; sent += CHUNK) {
            exchange.getResponseBody().write(body, sent, Math.min(CHUNK, body.length - sent));
        }
    }
}
