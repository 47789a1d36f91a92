package dev.appfeed.internal.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** The comment routes of GitHub Enterprise Server or GitLab on loopback, as their documentation gives them. */
final class FakeForge implements AutoCloseable {
    static final String TOKEN = "s3cret-t0ken";
    static final int US = 7;
    static final int STRANGER = 8;

    enum Setup {
        GITHUB_APP,
        GITHUB_USER,
        GITLAB
    }

    record Note(int author, String body) {}

    record Reply(int status, String body, Map<String, String> headers) {
        Reply(int status, String body) {
            this(status, body, Map.of());
        }
    }

    /** Answers one request in place of the forge. */
    @FunctionalInterface
    interface Mishap {
        void happen(HttpExchange exchange) throws IOException;
    }

    final NavigableMap<Long, Note> notes = new ConcurrentSkipListMap<>();
    final List<String> requests = new CopyOnWriteArrayList<>();
    volatile boolean readOnly;

    private final Setup setup;
    private final HttpServer server;
    private final AtomicLong ids = new AtomicLong(5_000_000_000L);
    private final Map<String, Queue<Mishap>> mishaps = new ConcurrentHashMap<>();

    FakeForge(Setup setup) throws IOException {
        this.setup = setup;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
            Mishap mishap = queue(exchange.getRequestMethod()).poll();
            if (mishap == null) {
                send(exchange, carryOut(exchange));
            } else {
                mishap.happen(exchange);
            }
        });
        server.start();
    }

    String origin() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    Map<String, String> environment() {
        return new HashMap<>(
                setup == Setup.GITLAB
                        ? Map.of(
                                "GITLAB_CI", "true",
                                "CI_API_V4_URL", origin() + "/api/v4",
                                "CI_PROJECT_ID", "99",
                                "CI_MERGE_REQUEST_PROJECT_ID", "42",
                                "CI_MERGE_REQUEST_IID", "3",
                                "GITLAB_TOKEN", TOKEN)
                        : Map.of(
                                "GITHUB_ACTIONS", "true",
                                "GITHUB_API_URL", origin() + "/api/v3",
                                "GITHUB_REPOSITORY", "acme/apps",
                                "GITHUB_REF", "refs/pull/3/merge",
                                "GITHUB_TOKEN", TOKEN));
    }

    void add(int author, String body) {
        notes.put(ids.incrementAndGet(), new Note(author, body));
    }

    List<String> bodies() {
        return notes.values().stream().map(Note::body).toList();
    }

    void onNext(String method, Mishap mishap) {
        queue(method).add(mishap);
    }

    void answerNext(String method, int times, Reply reply) {
        for (int i = 0; i < times; i++) {
            onNext(method, exchange -> send(exchange, reply));
        }
    }

    private Queue<Mishap> queue(String method) {
        return mishaps.computeIfAbsent(method, name -> new ConcurrentLinkedQueue<>());
    }

    Reply carryOut(HttpExchange exchange) throws IOException {
        boolean gitlab = setup == Setup.GITLAB;
        String credential = exchange.getRequestHeaders().getFirst(gitlab ? "PRIVATE-TOKEN" : "Authorization");
        if (!(gitlab ? TOKEN : "Bearer " + TOKEN).equals(credential)) {
            return new Reply(401, "{\"message\":\"Bad credentials\"}");
        }
        String method = exchange.getRequestMethod();
        String path = exchange.getRequestURI().getPath().replace("/repositories/42/", "/repos/acme/apps/");
        String all =
                gitlab ? "/api/v4/projects/42/merge_requests/3/notes" : "/api/v3/repos/acme/apps/issues/3/comments";
        String one = gitlab ? all + "/" : "/api/v3/repos/acme/apps/issues/comments/";
        var forbidden = new Reply(
                403,
                gitlab
                        ? "{\"error\":\"insufficient_scope\"}"
                        : "{\"message\":\"Resource not accessible by integration\"}");
        if (path.equals(gitlab ? "/api/v4/user" : "/api/v3/user")) {
            return setup == Setup.GITHUB_APP
                    ? forbidden
                    : new Reply(200, account(US).toString());
        }
        if (!gitlab && method.equals("POST") && path.equals("/api/graphql")) {
            return new Reply(200, "{\"data\":{\"viewer\":" + account(US) + "}}");
        }
        if (method.equals("GET") && path.equals(all)) {
            return list(exchange.getRequestURI().getQuery());
        }
        if (readOnly) {
            return forbidden;
        }
        String body = ApiResponse.MAPPER
                .readTree(exchange.getRequestBody())
                .path("body")
                .asText();
        if (body.length() > (gitlab ? 1_000_000 : 65_536)) {
            return new Reply(422, "{\"message\":\"Validation Failed\"}");
        }
        if (method.equals("POST") && path.equals(all)) {
            add(US, gitlab ? body.stripTrailing() : body);
            return new Reply(201, "{}");
        }
        long id = path.startsWith(one) ? Long.parseLong(path.substring(one.length())) : 0;
        if (method.equals(gitlab ? "PUT" : "PATCH") && notes.containsKey(id)) {
            notes.put(id, new Note(notes.get(id).author(), body));
            return new Reply(200, "{}");
        }
        boolean deleted = method.equals("DELETE") && notes.remove(id) != null;
        return deleted ? new Reply(204, "") : new Reply(404, "{\"message\":\"Not Found\"}");
    }

    private Reply list(String query) {
        boolean gitlab = setup == Setup.GITLAB;
        int size = query.contains("per_page=100") ? 100 : 20;
        int page = query.contains("&page=") ? Integer.parseInt(query.replaceFirst(".*&page=", "")) : 1;
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        (gitlab ? notes.descendingMap() : notes)
                .entrySet().stream()
                        .skip((page - 1L) * size)
                        .limit(size)
                        .forEach(note -> items.addObject()
                                .put("id", note.getKey())
                                .put("body", note.getValue().body())
                                .set(
                                        gitlab ? "author" : "user",
                                        account(note.getValue().author())));
        boolean more = notes.size() > page * size;
        String link = "<" + origin() + "/api/v3/repositories/42/issues/3/comments?per_page=" + size + "&page=";
        Map<String, String> links =
                Map.of("Link", link + "1>; rel=\"first\"" + (more ? ", " + link + (page + 1) + ">; rel=\"next\"" : ""));
        return new Reply(200, items.toString(), gitlab ? Map.of("X-Next-Page", more ? "" + (page + 1) : "") : links);
    }

    private ObjectNode account(int id) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("id", id)
                .put(
                        setup == Setup.GITLAB ? "username" : "login",
                        "a" + id + (setup == Setup.GITHUB_APP ? "[bot]" : ""));
    }

    private static void send(HttpExchange exchange, Reply reply) throws IOException {
        byte[] body = reply.body().getBytes(UTF_8);
        reply.headers().forEach(exchange.getResponseHeaders()::add);
        exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
