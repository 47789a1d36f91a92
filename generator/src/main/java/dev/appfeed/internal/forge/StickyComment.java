package dev.appfeed.internal.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.appfeed.feed.FileDigest;
import dev.appfeed.internal.forge.ForgeException.Failure;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The one comment on a request that starts with our marker and was written by the token's account. */
final class StickyComment {
    private static final String GAP = "\n\n";
    private static final int MAX_PAGES = 100;

    /** The chars of a comment that are not its Markdown, whatever the key. */
    static final int OVERHEAD = marker("").length() + GAP.length();

    private record Comment(long id, String body) {}

    private final Forge forge;
    private final Forge.Endpoints endpoints;
    private final ApiClient client;
    private final String marker;
    private @Nullable String self;

    StickyComment(Forge forge, ApiClient client, String key) throws ForgeException {
        this.forge = forge;
        this.endpoints = forge.endpoints();
        this.client = client;
        this.marker = marker(key);
    }

    /** Later releases must find the comments of earlier ones, so this never changes. */
    private static String marker(String key) {
        return "<!-- appfeed diff "
                + FileDigest.of(key.getBytes(UTF_8)).sha256().substring(0, 16) + " -->";
    }

    void set(String markdown, boolean onlyIfPresent) throws ForgeException {
        String body = normalized(marker + GAP + markdown);
        boolean mayArriveLate = false;
        for (int attempt = 1; ; attempt++) {
            List<Comment> ours = find();
            if (update(ours, body) || onlyIfPresent) {
                return;
            }
            try {
                client.atMostOnce("POST", endpoints.comments(), payload(body));
                break;
            } catch (ForgeException e) {
                if (e.failure() != Failure.UNCERTAIN || attempt == ApiClient.TRIES) {
                    throw e;
                }
                // The comment may be there although the answer is not, so look before posting again.
                mayArriveLate = true;
                client.backOff(attempt, e);
            }
        }
        if (mayArriveLate) {
            update(find(), body);
        }
    }

    /** Gives the oldest comment this body and removes the others. False if none is there any more. */
    private boolean update(List<Comment> comments, String body) throws ForgeException {
        boolean kept = false;
        for (Comment comment : comments) {
            if (kept) {
                change("DELETE", comment, null);
            } else {
                kept = comment.body().equals(body) || change(endpoints.editMethod(), comment, payload(body));
            }
        }
        return kept;
    }

    /** False if someone has deleted the comment since it was listed. */
    private boolean change(String method, Comment comment, @Nullable JsonNode payload) throws ForgeException {
        try {
            client.repeatable(method, endpoints.comment(comment.id()), payload);
            return true;
        } catch (ForgeException e) {
            if (e.failure() == Failure.NOT_FOUND) {
                return false;
            }
            throw e;
        }
    }

    /** Oldest first, and each once: a comment added meanwhile can push another onto a second page. */
    private List<Comment> find() throws ForgeException {
        var ours = new TreeMap<Long, Comment>();
        Optional<URI> next = Optional.of(endpoints.firstPage());
        for (int pages = 0; next.isPresent(); pages++) {
            if (pages == MAX_PAGES) {
                throw ForgeException.unexpected("the comments fill more than " + MAX_PAGES + " pages");
            }
            ApiResponse page = client.get(next.get());
            if (!page.json().isArray()) {
                throw ForgeException.unexpected("the API's answer is not a list of comments");
            }
            for (JsonNode comment : page.json()) {
                String body = comment.path("body").asText("");
                if (body.startsWith(marker) && forge.author(comment).equals(self())) {
                    long id = comment.path("id").asLong();
                    ours.put(id, new Comment(id, normalized(body)));
                }
            }
            next = page.nextPage();
        }
        return List.copyOf(ours.values());
    }

    private String self() throws ForgeException {
        if (self == null) {
            self = forge.self(client);
        }
        return self;
    }

    /** Drops carriage returns and trailing space, as a forge may do when it stores a comment. */
    private static String normalized(String body) {
        return body.replace("\r", "").stripTrailing();
    }

    private static JsonNode payload(String body) {
        return JsonNodeFactory.instance.objectNode().put("body", body);
    }
}
