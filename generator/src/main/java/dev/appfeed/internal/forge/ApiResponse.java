package dev.appfeed.internal.forge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One response of a forge's API.
 *
 * @param json the missing node if the body is not JSON
 */
record ApiResponse(URI from, int status, HttpHeaders headers, JsonNode json) {
    static final ObjectMapper MAPPER = new ObjectMapper();
    private static final Pattern NEXT_LINK = Pattern.compile("<([^<>]*)>[^<,]*;\\s*rel=\"?next\\b");

    static ApiResponse of(URI from, int status, HttpHeaders headers, byte[] body) {
        try {
            return new ApiResponse(from, status, headers, MAPPER.readTree(body));
        } catch (IOException e) {
            return new ApiResponse(from, status, headers, MissingNode.getInstance());
        }
    }

    /** The text at a JSON pointer. Throws if it is missing or empty. */
    String text(String pointer) throws ForgeException {
        String value = json.at(pointer).asText("");
        if (value.isEmpty()) {
            throw ForgeException.unexpected("the API's answer lacks " + pointer);
        }
        return value;
    }

    /** The error message in the body; may be empty. */
    String explanation() {
        return Stream.of("message", "error_description", "error")
                .map(json::path)
                .filter(node -> !node.isMissingNode())
                .map(node -> node.isTextual() ? node.asText() : node.toString())
                .findFirst()
                .orElse("");
    }

    /** GitLab's page number is preferred because its links name the address that it believes it has. */
    Optional<URI> nextPage() throws ForgeException {
        Optional<Long> page = number("x-next-page");
        if (page.isPresent()) {
            return Optional.of(URI.create(from.toString().replaceFirst("&page=\\d+", "") + "&page=" + page.get()));
        }
        Matcher link = NEXT_LINK.matcher(String.join(",", headers.allValues("link")));
        return link.find() ? Optional.of(resolve(link.group(1))) : Optional.empty();
    }

    /** Where to send the same request again. */
    Optional<URI> redirect() throws ForgeException {
        Optional<String> location = headers.firstValue("location");
        boolean moved = status == 301 || status == 302 || status == 307 || status == 308;
        return moved && location.isPresent() ? Optional.of(resolve(location.get())) : Optional.empty();
    }

    /** Whether a rate limit was hit. GitHub answers 403 both for that and for a missing permission. */
    boolean isRateLimit() {
        return status == 429
                || (status == 403
                        && (headers.firstValue("retry-after").isPresent()
                                || isQuotaSpent()
                                || explanation().toLowerCase(Locale.ROOT).contains("rate limit")));
    }

    /** How long a rate limit lasts, if the forge says. */
    Optional<Duration> requestedWait(Instant now) {
        return number("retry-after")
                .or(() -> number("x-ratelimit-reset")
                        .filter(reset -> isQuotaSpent())
                        .or(() -> number("ratelimit-reset"))
                        .map(reset -> reset - now.getEpochSecond()))
                .map(seconds -> Duration.ofSeconds(Math.max(1, seconds)));
    }

    private boolean isQuotaSpent() {
        return number("x-ratelimit-remaining").filter(left -> left == 0).isPresent();
    }

    private Optional<Long> number(String header) {
        return headers.firstValue(header)
                .filter(value -> value.matches("[0-9]{1,12}"))
                .map(Long::valueOf);
    }

    private URI resolve(String reference) throws ForgeException {
        try {
            return from.resolve(reference);
        } catch (IllegalArgumentException e) {
            throw ForgeException.unexpected("the API's answer points to a malformed address");
        }
    }
}
