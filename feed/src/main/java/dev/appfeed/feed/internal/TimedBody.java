package dev.appfeed.feed.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A response's body whose reads time out. The JDK client's own limit ends with the headers. */
final class TimedBody extends InputStream implements Flow.Subscriber<List<ByteBuffer>> {
    private record Arrival(
            List<ByteBuffer> bytes, boolean last, @Nullable Throwable failure) {}

    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final Queue<ByteBuffer> unread = new ArrayDeque<>();
    private final Duration silence;
    private final Deadline deadline;
    private boolean ended;

    TimedBody(Duration silence, Deadline deadline) {
        this.silence = silence;
        this.deadline = deadline;
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription.complete(given);
        given.request(1);
    }

    @Override
    public void onNext(List<ByteBuffer> bytes) {
        arrivals.add(new Arrival(bytes, false, null));
    }

    @Override
    public void onError(Throwable failure) {
        arrivals.add(new Arrival(List.of(), true, failure));
    }

    @Override
    public void onComplete() {
        arrivals.add(new Arrival(List.of(), true, null));
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        ByteBuffer next = next();
        if (next == null) {
            return -1;
        }
        int count = Math.min(length, next.remaining());
        next.get(target, offset, count);
        return count;
    }

    /** Blocks until bytes arrive, because gzip takes 0 for the end and would drop the members that follow. */
    @Override
    public int available() throws IOException {
        ByteBuffer next = next();
        return next == null ? 0 : next.remaining();
    }

    private @Nullable ByteBuffer next() throws IOException {
        while (true) {
            unread.removeIf(buffer -> !buffer.hasRemaining());
            if (ended || !unread.isEmpty()) {
                return unread.peek();
            }
            Arrival arrival = await();
            if (arrival.failure() != null) {
                throw new IOException("the answer broke off", arrival.failure());
            }
            unread.addAll(arrival.bytes());
            ended = arrival.last();
            if (!ended) {
                subscription.join().request(1);
            }
        }
    }

    private Arrival await() throws IOException {
        try {
            Arrival arrival = arrivals.poll(deadline.cap(silence).toMillis(), TimeUnit.MILLISECONDS);
            if (arrival == null || deadline.passed()) {
                throw new HttpTimeoutException("the body timed out");
            }
            return arrival;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    @Override
    public void close() {
        if (!ended) {
            var unused = subscription.thenAccept(Flow.Subscription::cancel);
        }
    }
}
