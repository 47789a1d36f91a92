package dev.appfeed.feed;

import dev.appfeed.feed.PullException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Flow;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The requests of one attempt at a pull, each bounded in size, time and redirects, and repeated if it breaks off. */
final class Downloads {
    private static final int MAX_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Reason> PASSING = Set.of(Reason.NETWORK, Reason.TIMEOUT, Reason.SERVER_ERROR);

    enum Status {
        COMPLETE,
        UNCHANGED,
        NOT_FOUND,
        TOO_LONG
    }

    record Answer(Status status, Optional<Validator> validator) {}

    /** Where a body goes. Each try opens it anew, and must find it empty. */
    @FunctionalInterface
    interface Target {
        OutputStream open() throws IOException;
    }

    /** A step that reads from the network, whose failures must not be taken for the disk's. */
    @FunctionalInterface
    private interface Transfer<T> {
        T run() throws IOException, InterruptedException;
    }

    private final FeedServer server;
    private final Retries retries;
    private final boolean pastCaches;

    Downloads(FeedServer server, Retries retries, boolean pastCaches) {
        this.server = server;
        this.retries = retries;
        this.pastCaches = pastCaches;
    }

    Answer get(String path, long mostBytes, @Nullable Validator known, Target target)
            throws PullException, IOException, InterruptedException {
        URI address = server.addressOf(path);
        boolean conditional = known != null && !pastCaches && known.address().equals(address.toString());
        return retries.run(PASSING, number -> {
            if (retries.deadline().passed()) {
                throw pullTimedOut();
            }
            return new Request(address, conditional ? known : null).into(target, mostBytes);
        });
    }

    static URI redirected(URI from, String location) throws PullException {
        URI to;
        try {
            to = from.resolve(location);
        } catch (IllegalArgumentException e) {
            throw new PullException(Reason.REDIRECT, shown(from) + " redirects to something that is no address", e);
        }
        if (!FeedServer.isWeb(to)) {
            throw new PullException(Reason.REDIRECT, shown(from) + " redirects to an address that is not http(s)");
        }
        if (from.getScheme().equalsIgnoreCase("https") && !to.getScheme().equalsIgnoreCase("https")) {
            throw new PullException(Reason.REDIRECT, shown(from) + " redirects from https to http");
        }
        return to;
    }

    /** Without the query, where a redirect may carry a token. */
    private static String shown(URI address) {
        return Words.shortened(address.toString().replaceFirst("[?#].*", ""));
    }

    private PullException pullTimedOut() {
        return new PullException(
                Reason.TIMEOUT,
                "the pull took more than " + Words.time(retries.limits().pullTime()));
    }

    /** One try at one file. */
    private final class Request {
        private final PullLimits limits = retries.limits();
        private final Deadline deadline = Deadline.after(retries.deadline().cap(limits.fileTime()));
        private final URI address;
        private final @Nullable Validator condition;
        /** Some servers label an archive's own compression as an encoding; undoing that would change its digest. */
        private final boolean mayBeCompressed;

        Request(URI address, @Nullable Validator condition) {
            this.address = address;
            this.condition = condition;
            this.mayBeCompressed = !address.getPath().endsWith(".tgz");
        }

        Answer into(Target target, long mostBytes) throws PullException, IOException, InterruptedException {
            URI next = address;
            for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
                var response = send(next);
                try (var body = new TimedBody(limits.silence(), deadline)) {
                    response.body().subscribe(body);
                    Optional<String> location = response.headers().firstValue("Location");
                    if (!REDIRECTS.contains(response.statusCode()) || location.isEmpty()) {
                        Status status = response.statusCode() == 200
                                ? copy(decoded(response, body), target, mostBytes)
                                : withoutBody(response.statusCode());
                        return new Answer(status, Validator.of(address, response.headers()));
                    }
                    next = redirected(next, location.get());
                }
            }
            throw new PullException(Reason.REDIRECT, address + " redirects more than " + MAX_REDIRECTS + " times");
        }

        private HttpResponse<Flow.Publisher<List<ByteBuffer>>> send(URI to) throws PullException, InterruptedException {
            HttpRequest.Builder request = HttpRequest.newBuilder(to)
                    .timeout(deadline.cap(limits.silence()))
                    .header("User-Agent", "appfeed")
                    .header("Accept-Encoding", mayBeCompressed ? "gzip" : "identity");
            if (pastCaches) {
                request.header("Cache-Control", "no-cache").header("Pragma", "no-cache");
            }
            if (condition != null) {
                request.header(condition.header(), condition.value());
            }
            return transfer(() -> server.client().send(request.build(), HttpResponse.BodyHandlers.ofPublisher()));
        }

        private Status withoutBody(int code) throws PullException {
            if (code == 404) {
                return Status.NOT_FOUND;
            } else if (code == 304 && condition != null) {
                return Status.UNCHANGED;
            }
            boolean passing = code >= 500 || code == 408 || code == 429;
            throw new PullException(passing ? Reason.SERVER_ERROR : Reason.REFUSED, address + " answered " + code);
        }

        private InputStream decoded(HttpResponse<?> response, InputStream body)
                throws PullException, InterruptedException {
            String encoding = response.headers().firstValue("Content-Encoding").orElse("");
            return mayBeCompressed && encoding.matches("(?i)(x-)?gzip")
                    ? transfer(() -> new GZIPInputStream(body, 8192))
                    : body;
        }

        private Status copy(InputStream body, Target target, long mostBytes)
                throws PullException, IOException, InterruptedException {
            try (body;
                    OutputStream out = target.open()) {
                byte[] buffer = new byte[16 * 1024];
                long room = mostBytes;
                while (true) {
                    int count = transfer(() -> body.read(buffer));
                    if (count < 0) {
                        return Status.COMPLETE;
                    } else if (count > room) {
                        return Status.TOO_LONG;
                    }
                    room -= count;
                    out.write(buffer, 0, count);
                }
            }
        }

        private <T> T transfer(Transfer<T> step) throws PullException, InterruptedException {
            try {
                return step.run();
            } catch (HttpTimeoutException e) {
                String what = deadline.passed()
                        ? " took more than " + Words.time(limits.fileTime())
                        : " sent nothing for " + Words.time(limits.silence());
                throw retries.deadline().passed()
                        ? pullTimedOut()
                        : new PullException(Reason.TIMEOUT, address + what, e);
            } catch (IOException e) {
                if (Thread.interrupted()) {
                    throw new InterruptedException();
                }
                throw new PullException(Reason.NETWORK, "cannot fetch " + address + ": " + Words.cause(e), e);
            } catch (IllegalArgumentException e) {
                // The client says so of a header that it cannot read, as does a proxy setting.
                String cause = Words.shortened(String.valueOf(e.getMessage()));
                throw new PullException(Reason.NETWORK, "cannot fetch " + address + ": " + cause, e);
            }
        }
    }
}
