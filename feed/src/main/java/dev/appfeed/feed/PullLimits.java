package dev.appfeed.feed;

import java.time.Duration;
import java.util.stream.Stream;

/**
 * How much a {@link Subscriber} takes from a server, and how long it tries. Start from {@link #DEFAULT}: the record
 * may gain components. Sizes are counted after decompression.
 *
 * @param fileBytes for each file but the index
 * @param totalBytes for all files but the index together
 * @param silence the longest wait for a connection and its answer, or for the next bytes of a body
 * @param fileTime for one attempt at one file, to its last byte; also the longest wait for another pull's lock
 * @param pullTime for a whole pull; the next one goes on from the files that were complete
 * @param attempts at a request that fails on the way, and at a feed whose files do not belong together
 * @param backOff the pause after the first attempt, which doubles after each further one
 */
public record PullLimits(
        long indexBytes,
        long fileBytes,
        long totalBytes,
        Duration silence,
        Duration fileTime,
        Duration pullTime,
        int attempts,
        Duration backOff) {

    public static final PullLimits DEFAULT = new PullLimits(
            32L << 20,
            128L << 20,
            8L << 30,
            Duration.ofSeconds(15),
            Duration.ofMinutes(5),
            Duration.ofHours(1),
            3,
            Duration.ofSeconds(1));

    public PullLimits {
        boolean noTime = Stream.of(silence, fileTime, pullTime).anyMatch(time -> time.isNegative() || time.isZero());
        if (indexBytes < 1 || fileBytes < 1 || totalBytes < 1 || noTime || attempts < 1 || backOff.isNegative()) {
            throw new IllegalArgumentException("a limit must be more than zero");
        }
    }

    public PullLimits withSizes(long indexBytes, long fileBytes, long totalBytes) {
        return new PullLimits(indexBytes, fileBytes, totalBytes, silence, fileTime, pullTime, attempts, backOff);
    }

    public PullLimits withTimes(Duration silence, Duration fileTime, Duration pullTime) {
        return new PullLimits(indexBytes, fileBytes, totalBytes, silence, fileTime, pullTime, attempts, backOff);
    }

    /** Sets the time for one file, and gives the whole pull at least as long. */
    public PullLimits withFileTime(Duration fileTime) {
        return withTimes(silence, fileTime, fileTime.compareTo(pullTime) > 0 ? fileTime : pullTime);
    }

    public PullLimits withRetries(int attempts, Duration backOff) {
        return new PullLimits(indexBytes, fileBytes, totalBytes, silence, fileTime, pullTime, attempts, backOff);
    }
}
