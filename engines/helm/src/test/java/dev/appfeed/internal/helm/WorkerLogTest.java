package dev.appfeed.internal.helm;

import static dev.appfeed.internal.helm.Charts.chart;
import static dev.appfeed.internal.helm.Charts.job;
import static dev.appfeed.internal.helm.Charts.output;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code simplelogger.properties} switches the log on. */
class WorkerLogTest {
    @TempDir
    Path temporary;

    @Test
    void logsHelmsWarningsAsHarmlessText() {
        String log = logOf(helm -> warnAbout(helm, "canary\\e[2J##[error]", true));

        assertThat(log).containsPattern("Helm worker \\d+: .*warning: .*canary").doesNotContain("\033", "##[");
    }

    @Test
    void cutsALongLine() {
        String log = logOf(helm -> warnAbout(helm, "canary" + "x".repeat(5000), true));

        assertThat(log).contains("canary").doesNotContain("x".repeat(1000));
    }

    @Test
    void logsNothingFromAWorkerThatHasHadRealValues() {
        String log = logOf(helm -> {
            warnAbout(helm, "canary", false);
            warnAbout(helm, "canary", true);
        });

        assertThat(log).contains("no longer logged").doesNotContain("canary");
    }

    @Test
    void aLoneTemplateMutesTheWorkerOnlyWithRealValues() {
        assertThat(logOf(helm -> helm.evaluate("a", "", false, true)))
                .contains("Started")
                .doesNotContain("no longer");
        assertThat(logOf(helm -> helm.evaluate("a", "", false, false))).contains("no longer logged");
    }

    /** Helm warns, and quotes the value, when a scalar and a map meet under one key. */
    private static void warnAbout(Helm helm, String text, boolean stable) {
        output(helm.render(job(chart("values.yaml", "a: {b: \"" + text + "\"}"), "a: {b: {c: d}}", stable)));
    }

    private String logOf(Consumer<Helm> work) {
        PrintStream original = System.err;
        var log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, UTF_8));
        try (var helm = new Helm(SharedHelm.pool(SharedHelm.UNHURRIED, temporary))) {
            work.accept(helm);
        } finally {
            System.setErr(original);
        }
        return log.toString(UTF_8);
    }
}
