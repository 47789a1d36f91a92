package dev.appfeed.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchTest extends PullFixture {
    /** In the script and in what is seen, {@code +} is a good pull and {@code -} a failed one. */
    @ParameterizedTest
    @CsvSource({"--+--+, --+--+, true", "+---+, +---, false", "+--, +--, true", "--, --, false", "+, +, true"})
    void onlyThreeFailuresInARowOrNothingButFailuresFailIt(String script, String expected, boolean healthy)
            throws InterruptedException {
        var seen = new CopyOnWriteArrayList<String>();
        server.faults.put(
                "index.json",
                (exchange, content) -> TestServer.serve(exchange, script.charAt(seen.size()) == '+' ? content : null));
        Watch watch = Watch.of(subscriber).withInterval(Duration.ZERO).withIterations(script.length());

        assertThat(watch.run(update -> seen.add("+"), failure -> seen.add("-"))).isEqualTo(healthy);
        assertThat(String.join("", seen)).isEqualTo(expected);
    }

    @Test
    void anInterruptStopsIt() {
        assertThatThrownBy(() -> Watch.of(subscriber)
                        .run(update -> Thread.currentThread().interrupt(), failure -> {}))
                .isInstanceOf(InterruptedException.class);
    }
}
