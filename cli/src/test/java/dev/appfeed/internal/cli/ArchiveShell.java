package dev.appfeed.internal.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Runs a script that finds the release archive in {@code $ARCHIVE} and the sample apps in {@code $SAMPLES}. */
final class ArchiveShell {
    private ArchiveShell() {}

    /** Skips the running test on a machine without git. */
    static void assumeGit() throws IOException {
        int status = new ProcessBuilder("sh", "-c", "command -v git")
                .start()
                .onExit()
                .join()
                .exitValue();
        assumeTrue(status == 0, "git is not on the PATH");
    }

    static Process start(Path folder, String script, Map<String, String> variables) throws IOException {
        var builder = new ProcessBuilder("sh", "-ec", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "ARCHIVE", System.getProperty("archive"),
                        "SAMPLES", Path.of("../manifests").toAbsolutePath().toString(),
                        "JAVA_HOME", System.getProperty("java.home")));
        builder.environment().putAll(variables);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder.start();
    }
}
