package dev.appfeed.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.appfeed.feed.PullException.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A served feed of a pod app and a chart, and a subscriber that has its key and has not pulled yet. */
@Timeout(60)
abstract class PullFixture {
    static final Duration LONG = Duration.ofHours(1);

    /** No pause between attempts, and no time-out that a healthy request could reach. */
    static final PullLimits QUICK =
            PullLimits.DEFAULT.withTimes(LONG, LONG, LONG).withRetries(3, Duration.ZERO);

    final TestServer server = new TestServer();
    final TestFeed feed = new TestFeed().app("wiki", "pod", "1.0").app("db", "chart", "2.0.0+b1");

    @TempDir
    Path temp;

    Path folder;
    Subscriber subscriber;

    @BeforeEach
    void publish() {
        server.files = feed.publish();
        folder = temp.resolve("copy");
        subscriber = Subscriber.of(server.address(), folder)
                .withKeys(List.of(feed.key()))
                .withLimits(QUICK);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** Pulls, with only this pull's requests on record, and requires an exact copy. */
    Update pull() throws PullException, IOException {
        server.requests.clear();
        Update update = subscriber.pull();
        assertThat(copy()).isEqualTo(digests(server.files));
        return update;
    }

    /** Requires that a pull fails in this way and changes nothing, and gives the message. */
    String refused(Reason reason) throws IOException {
        server.requests.clear();
        Map<String, FileDigest> before = copy();
        PullException failure = catchThrowableOfType(PullException.class, subscriber::pull);
        assertThat(failure).isNotNull();
        assertThat(failure.reason()).as(failure.getMessage()).isEqualTo(reason);
        assertThat(copy()).isEqualTo(before);
        return failure.getMessage();
    }

    static List<String> changes(Update update) {
        return update.changes().stream().map(Update.Change::toText).toList();
    }

    /** Covers the folder's surroundings too, where a file would show as {@code ../name}. */
    Map<String, FileDigest> copy() throws IOException {
        var found = new TreeMap<String, FileDigest>();
        try (Stream<Path> files = Files.walk(temp)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.startsWith(folder.resolve(".appfeed-pull"))) {
                    found.put(folder.relativize(file).toString(), FileDigest.of(Files.readAllBytes(file)));
                }
            }
        }
        return found;
    }

    static Map<String, FileDigest> digests(Map<String, byte[]> files) {
        var digests = new TreeMap<String, FileDigest>();
        files.forEach((path, content) -> digests.put(path, FileDigest.of(content)));
        return digests;
    }
}
