package dev.appfeed.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalProgressTest {
    private final StringWriter screen = new StringWriter();
    private long millis;

    @Test
    void itStaysQuietAtFirstThenKeepsToOneLineAndClearsIt() {
        try (var progress = new TerminalProgress(new PrintWriter(screen), () -> millis * 1_000_000)) {
            progress.update("Checking apps", 1, 30);
            millis = 1000;
            progress.update("Checking apps", 20, 30);
            progress.update("Checking apps", 21, 30);
            millis = 1100;
            progress.update("Writing", 7, 0);
        }

        assertThat(screen)
                .hasToString("\rChecking apps: 20 of 30\rWriting: 7" + " ".repeat(13) + "\r" + " ".repeat(10) + "\r");
    }

    @ParameterizedTest
    @CsvSource({"false,HOME,false", "true,CI,false", "true,HOME,true"})
    void onlyATerminalOutsideCiGetsIt(boolean terminal, String variable, boolean shown) {
        boolean drawn = TerminalProgress.during(
                new PrintWriter(screen),
                terminal,
                Map.of(variable, "true"),
                progress -> progress instanceof TerminalProgress);

        assertThat(drawn).isEqualTo(shown);
    }
}
