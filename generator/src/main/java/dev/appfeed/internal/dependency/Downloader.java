package dev.appfeed.internal.dependency;

import dev.appfeed.feed.internal.Deadline;
import dev.appfeed.feed.internal.WebClient;
import dev.appfeed.internal.problem.Messages;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** Makes the requests of one run, within its limits. Each address is checked first, also after a redirect. Thread-safe. */
final class Downloader {
    private static final Duration SILENCE = Duration.ofSeconds(30);
    private static final Duration ONE_DOWNLOAD = Duration.ofMinutes(5);
    private static final Duration ALL_DOWNLOADS = Duration.ofMinutes(30);
    private static final long ALL_BYTES = 1L << 30;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /**
     * The repository that a request is for.
     *
     * @param url with the scheme that is spoken to it
     * @param allowed whether the user has allowed it, which holds for its whole server
     * @param toAllow how the user would name it to allow it
     * @param authorization the header's value, which goes to no other server
     */
    record Server(RepositoryUrl url, boolean allowed, String toAllow, Optional<String> authorization) {
        Server with(Optional<String> other) {
            return new Server(url, allowed, toAllow, other);
        }

        boolean has(URI target) {
            return RepositoryUrl.of(target).origin().equals(url.origin());
        }
    }

    /** The last response to a request. It has a body only if its status is 200. */
    static final class Reply {
        final URI from;
        final int status;
        final HttpHeaders headers;
        private final byte[] body;

        private Reply(URI from, int status, HttpHeaders headers, byte[] body) {
            this.from = from;
            this.status = status;
            this.headers = headers;
            this.body = body;
        }

        byte[] body() throws DependencyException {
            if (status == 200) {
                return body;
            }
            throw new DependencyException(
                    shown(from) + " answers with the status " + status,
                    switch (status) {
                        case 401, 403 ->
                            "check the name, and log in with `helm registry login` or `helm repo add --username`;"
                                    + " appfeed reads credentials from files, not from a credential helper";
                        case 404 -> "check the dependency's repository, name and version";
                        default -> "try again later, or name a `--mirror`";
                    });
        }
    }

    private final AddressPolicy policy;
    private final WebClient client;
    private final AtomicLong nanosSpent = new AtomicLong();
    private final AtomicLong bytesRead = new AtomicLong();

    Downloader(AddressPolicy policy, WebClient client) {
        this.policy = policy;
        this.client = client;
    }

    void resetLimits() {
        nanosSpent.set(0);
        bytesRead.set(0);
    }

    Reply get(Server server, URI first, String accept, int maxBytes) throws DependencyException {
        if (nanosSpent.get() > ALL_DOWNLOADS.toNanos() || bytesRead.get() > ALL_BYTES) {
            throw new DependencyException(
                    "this run's downloads are over the limit of " + ALL_DOWNLOADS.toMinutes() + " minutes or "
                            + (ALL_BYTES >> 30) + " GiB",
                    "run it again; what was fetched is in the cache");
        }
        Deadline deadline = Deadline.after(ONE_DOWNLOAD);
        URI target = first;
        try {
            for (int hop = 0; hop <= WebClient.MAX_REDIRECTS; hop++) {
                try (WebClient.Response response = client.send(request(server, target, accept), SILENCE, deadline)) {
                    Optional<String> location = response.headers().firstValue("Location");
                    if (!REDIRECTS.contains(response.status()) || location.isEmpty()) {
                        return new Reply(
                                target, response.status(), response.headers(), body(response, target, maxBytes));
                    }
                    target = follow(server, target, location.get());
                }
            }
            throw new DependencyException(
                    shown(first) + " redirects more than " + WebClient.MAX_REDIRECTS + " times",
                    "check the repository's URL");
        } catch (IOException e) {
            throw new DependencyException(
                    shown(target) + " cannot be read: " + cause(e),
                    "check the URL, the network and `https_proxy`, or name a `--mirror`");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DependencyException("the download was interrupted", "run it again");
        } finally {
            nanosSpent.addAndGet(System.nanoTime() - deadline.startNanos());
        }
    }

    /** Where a URL in a server's answer leads. A mirror may pass on the URLs of the server that it stands in for. */
    URI follow(Server server, URI base, String reference) throws DependencyException {
        try {
            URI target = base.resolve(new URI(reference.replace(" ", "%20")));
            if (RepositoryUrl.isAddress(target)) {
                RepositoryUrl url = RepositoryUrl.of(target);
                RepositoryUrl mirrored = server.has(target) ? url : policy.mirrored(url);
                if (!mirrored.isOci()) {
                    return mirrored.equals(url)
                            ? target
                            : new URI(mirrored + (target.getRawQuery() == null ? "" : "?" + target.getRawQuery()));
                }
            }
            throw new URISyntaxException(reference, "not a web address");
        } catch (URISyntaxException e) {
            throw new DependencyException(
                    shown(base) + " leads to something that is not a web address",
                    "ask the repository's owner to mend it");
        }
    }

    private HttpRequest.Builder request(Server server, URI target, String accept) throws DependencyException {
        RepositoryUrl url = RepositoryUrl.of(target);
        boolean own = server.has(target);
        if (!(own && server.allowed()) && !policy.isAllowed(url)) {
            AddressPolicy.requirePublic(target, client.usesProxy(target), own ? server.toAllow() : url.origin());
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(target).header("Accept", accept);
        // Some servers call a .tgz gzip-encoded, and it would arrive unpacked.
        if (accept.equals(IndexRepository.INDEX_TYPES)) {
            request.header("Accept-Encoding", "gzip");
        }
        server.authorization().filter(any -> own).ifPresent(value -> request.header("Authorization", value));
        return request;
    }

    private byte[] body(WebClient.Response response, URI from, int maxBytes)
            throws IOException, InterruptedException, DependencyException {
        var body = new ByteArrayOutputStream();
        boolean fits = response.status() != 200 || response.copyTo(body, maxBytes);
        bytesRead.addAndGet(body.size());
        if (!fits) {
            throw new DependencyException(
                    shown(from) + " is larger than the limit of " + (maxBytes >> 20) + " MiB",
                    "depend on a smaller chart or repository, or put the chart into charts/ unpacked");
        }
        return body.toByteArray();
    }

    private static String cause(IOException failure) {
        if (failure instanceof HttpTimeoutException) {
            return "it was silent for " + SILENCE.toSeconds() + " seconds, or took over " + ONE_DOWNLOAD.toMinutes()
                    + " minutes";
        }
        return failure.getMessage() == null ? "no connection could be made" : Messages.cut(failure.getMessage(), 200);
    }

    /** Without the query, which may hold a signature that grants access. */
    private static String shown(URI target) {
        return Messages.cut(RepositoryUrl.of(target).toString(), 200);
    }
}
