package dev.appfeed.internal.forge;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What differs between GitHub and GitLab, for one request. */
sealed interface Forge permits GitHub, GitLab {
    /**
     * Where a request's comments are.
     *
     * @param api the API's root, whose origin alone gets the token
     * @param all lists the comments, and takes a new one
     * @param one is followed by a comment's id
     */
    record Endpoints(URI api, String all, String one, String editMethod) {
        URI firstPage() {
            return URI.create(api + all + "?per_page=100");
        }

        URI comments() {
            return URI.create(api + all);
        }

        URI comment(long id) {
            return URI.create(api + one + id);
        }
    }

    List<String> baseRevisions();

    Optional<String> headCommit();

    Optional<URI> runUrl();

    /** The longest comment that the forge accepts, in chars. */
    int longestComment();

    String tokenVariable();

    /** How to give the job a token that may comment. */
    String tokenAdvice();

    Endpoints endpoints() throws ForgeException;

    Map<String, String> headers(String token);

    /** The account behind the token, in the form that {@link #author} gives. */
    String self(ApiClient client) throws ForgeException;

    /** Empty if no account wrote the comment. */
    String author(JsonNode comment);
}
