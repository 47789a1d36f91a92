package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The real git, untouched by the user's configuration. */
public record Git(Path folder) {
    public static Git init(Path folder) throws IOException {
        var git = new Git(Files.createDirectories(folder));
        git.run("init", "--quiet", "--initial-branch=main");
        return git;
    }

    public void commitAll(long time) throws IOException {
        run("add", "--all");
        runAt(time, "", "commit", "--quiet", "--allow-empty", "--message=change");
    }

    public String run(String... arguments) throws IOException {
        return runAt(0, "", arguments);
    }

    public String runAt(long time, String input, String... arguments) throws IOException {
        SystemPrograms.assumeInstalled("git");
        var builder = new ProcessBuilder(
                        Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment()
                .putAll(Map.of(
                        "GIT_CONFIG_GLOBAL", folder.resolve("no-such-file").toString(),
                        "GIT_CONFIG_NOSYSTEM", "1",
                        "GIT_AUTHOR_NAME", "Test",
                        "GIT_AUTHOR_EMAIL", "test@example.org",
                        "GIT_AUTHOR_DATE", "@1000000000 +0000",
                        "GIT_COMMITTER_NAME", "Test",
                        "GIT_COMMITTER_EMAIL", "test@example.org",
                        "GIT_COMMITTER_DATE", "@" + time + " +0530"));
        Process process = builder.start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }
}
