package dev.appfeed.internal.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class WorkClockTest {
    private Duration wall = Duration.ofDays(3);
    private Duration processor = Duration.ofMinutes(7);

    @Test
    void shortWorkNeverLoadsTheThreadClock() {
        var clock = new WorkClock(() -> wall.toNanos(), () -> {
            throw new AssertionError("loaded");
        });
        wall = wall.plusMillis(900);

        assertThat(Duration.ofNanos(clock.nanos())).hasMillis(900);
    }

    @Test
    void waitingForAProcessorIsNotWork() {
        var clock = new WorkClock(() -> wall.toNanos(), () -> processor.toNanos());
        wall = wall.plusHours(1);
        assertThat(Duration.ofNanos(clock.nanos())).hasSeconds(1);

        wall = wall.plusHours(1);
        processor = processor.plusSeconds(4);
        assertThat(Duration.ofNanos(clock.nanos())).hasSeconds(5);
    }

    @Test
    void withoutAThreadClockTheWallCounts() {
        var clock = new WorkClock(() -> wall.toNanos(), () -> -1);
        wall = wall.plusSeconds(12);

        assertThat(Duration.ofNanos(clock.nanos())).hasSeconds(12);
    }
}
