package dev.appfeed.internal.forge;

import static dev.appfeed.internal.forge.ForgeException.RUN_AGAIN;

import com.fasterxml.jackson.databind.JsonNode;
import dev.appfeed.internal.forge.ForgeException.Kind;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Sends requests to a forge's API and nowhere else, waits out its rate limits, and gives up at a deadline. */
final class ApiClient {
    static final int TRIES = 4;
    private static final int MAX_REDIRECTS = 5;
    private static final int LONGEST_EXPLANATION = 200;

    // It follows no redirect by itself, which would take the token along.
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Forge forge;
    private final String origin;
    private final CommentToken token;
    private final RetryPolicy patience;
    private final Instant deadline;

    ApiClient(Forge forge, CommentToken token, RetryPolicy patience) throws ForgeException {
        this.forge = forge;
        this.origin = origin(forge.routes().api());
        this.token = token;
        this.patience = patience;
        this.deadline = patience.clock().instant().plus(patience.inAll());
    }

    ApiResponse get(URI address) throws ForgeException {
        return repeatable("GET", address, null);
    }

    /** A request that does no harm if it is carried out twice. */
    ApiResponse repeatable(String method, URI address, @Nullable JsonNode body) throws ForgeException {
        for (int attempt = 1; ; attempt++) {
            try {
                return atMostOnce(method, address, body);
            } catch (ForgeException e) {
                if (e.kind() != Kind.UNCERTAIN || attempt == TRIES) {
                    throw e;
                }
                backOff(attempt, e);
            }
        }
    }

    /** A request that is sent again only after a rate limit, which shows that it was not carried out. */
    ApiResponse atMostOnce(String method, URI address, @Nullable JsonNode body) throws ForgeException {
        for (int attempt = 1; ; attempt++) {
            ApiResponse answer = follow(method, address, body);
            if (answer.status() / 100 == 2) {
                return answer;
            }
            if (!answer.isRateLimit()) {
                throw refusal(answer);
            }
            // GitHub asks for a minute or more where it names no time.
            Duration wait =
                    answer.requestedWait(patience.clock().instant()).orElse(Duration.ofMinutes(1L << (attempt - 1)));
            var limited = new ForgeException(
                    Kind.OTHER, "the API's rate limit holds for another " + wait.toSeconds() + " s", RUN_AGAIN);
            if (attempt == TRIES) {
                throw limited;
            }
            pause(wait, limited);
        }
    }

    /** Waits before another attempt, or throws the last one's failure if there is no time for that. */
    void backOff(int attempt, ForgeException failure) throws ForgeException {
        pause(Duration.ofSeconds(1L << attempt), failure);
    }

    private void pause(Duration wait, ForgeException otherwise) throws ForgeException {
        if (wait.compareTo(timeLeft()) >= 0) {
            throw otherwise;
        }
        try {
            patience.sleeper().sleep(wait);
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private ApiResponse follow(String method, URI address, @Nullable JsonNode body) throws ForgeException {
        URI target = address;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            ApiResponse answer = send(request(method, target, body));
            Optional<URI> moved = answer.redirect();
            if (moved.isEmpty()) {
                return answer;
            }
            target = moved.get();
        }
        throw ForgeException.unexpected("the API redirects more than " + MAX_REDIRECTS + " times");
    }

    private HttpRequest request(String method, URI address, @Nullable JsonNode body) throws ForgeException {
        if (!origin(address).equals(origin)) {
            throw ForgeException.unexpected(
                    "the API points to " + shown(origin(address)) + ", but the token is sent only to " + origin);
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(address).header("User-Agent", "appfeed");
        forge.headers(token.secret()).forEach(request::header);
        return body == null
                ? request.method(method, BodyPublishers.noBody()).build()
                : request.header("Content-Type", "application/json")
                        .method(method, BodyPublishers.ofString(body.toString()))
                        .build();
    }

    private ApiResponse send(HttpRequest request) throws ForgeException {
        long millis = Math.min(patience.perRequest().toMillis(), timeLeft().toMillis());
        if (millis <= 0) {
            throw new ForgeException(
                    Kind.OTHER, "the API took more than " + patience.inAll().toSeconds() + " s in all", RUN_AGAIN);
        }
        // A request's own timeout would end with the headers, and let a body that stalls hang the job.
        CompletableFuture<HttpResponse<Optional<byte[]>>> pending = http.sendAsync(request, info -> new BoundedBody());
        try {
            HttpResponse<Optional<byte[]>> response = pending.get(millis, TimeUnit.MILLISECONDS);
            byte[] body = response.body()
                    .orElseThrow(() ->
                            ForgeException.unexpected("the API's answer is over " + BoundedBody.LIMIT_MIB + " MiB"));
            return ApiResponse.of(request.uri(), response.statusCode(), response.headers(), body);
        } catch (TimeoutException e) {
            throw new ForgeException(Kind.UNCERTAIN, origin + " did not answer in time", RUN_AGAIN);
        } catch (ExecutionException e) {
            throw unanswered(e.getCause());
        } catch (InterruptedException e) {
            throw interrupted();
        } finally {
            pending.cancel(true);
        }
    }

    private ForgeException unanswered(@Nullable Throwable cause) {
        String detail = cause == null || cause.getMessage() == null ? "" : ": " + shown(cause.getMessage());
        return new ForgeException(
                Kind.UNCERTAIN,
                origin + (cause instanceof ConnectException ? " cannot be reached" : " gave no answer") + detail,
                "check that the runner can reach it and that Java trusts its certificate, or " + RUN_AGAIN);
    }

    private ForgeException refusal(ApiResponse answer) {
        String explanation = answer.explanation();
        String said = "HTTP " + answer.status() + (explanation.isEmpty() ? "" : ": " + shown(explanation));
        String subject = "the token in " + token.variable();
        return switch (answer.status()) {
            case 401 ->
                new ForgeException(
                        Kind.OTHER,
                        subject + " is not accepted (" + said + ")",
                        "it may have expired; " + forge.tokenAdvice());
            case 403 ->
                new ForgeException(Kind.FORBIDDEN, subject + " may not comment (" + said + ")", forge.tokenAdvice());
            case 404 ->
                new ForgeException(
                        Kind.NOT_FOUND,
                        subject + " does not find the request (" + said + ")",
                        "give the token's account access to the repository");
            default ->
                answer.status() >= 500 || answer.status() == 408
                        ? new ForgeException(Kind.UNCERTAIN, "the API failed (" + said + ")", RUN_AGAIN)
                        : ForgeException.unexpected("the API refused (" + said + ")");
        };
    }

    /** Text from the other end, which may echo the request. */
    private String shown(String text) {
        return Excerpt.of(token.removedFrom(text), LONGEST_EXPLANATION);
    }

    private Duration timeLeft() {
        return Duration.between(patience.clock().instant(), deadline);
    }

    private static ForgeException interrupted() {
        Thread.currentThread().interrupt();
        return new ForgeException(Kind.OTHER, "the run was interrupted", RUN_AGAIN);
    }

    private static String origin(URI address) {
        int usualPort = "https".equalsIgnoreCase(address.getScheme()) ? 443 : 80;
        String port = address.getPort() < 0 || address.getPort() == usualPort ? "" : ":" + address.getPort();
        return (address.getScheme() + "://" + address.getHost() + port).toLowerCase(Locale.ROOT);
    }
}
