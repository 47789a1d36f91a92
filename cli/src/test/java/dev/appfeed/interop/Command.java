package dev.appfeed.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A process to run, which inherits only {@code PATH} from the tests' environment. */
record Command(List<String> words, Path folder, Map<String, String> variables, String input) {
    record Result(int status, String out, String err) {}

    static Command of(Object... words) {
        Map<String, String> variables = Map.of("PATH", System.getenv("PATH"), "LC_ALL", "C.UTF-8");
        return new Command(List.of(), Path.of("").toAbsolutePath(), variables, "").with(words);
    }

    /** One of the launchers of the release archive. */
    static Command launcher(String name) {
        return of(Path.of(System.getProperty("launchers"), name))
                .env("JAVA_HOME", System.getProperty("java.home"))
                .env("XDG_CACHE_HOME", Path.of("target/cache").toAbsolutePath())
                .env("APPFEED_CLASS_CACHE", "off");
    }

    Command with(Object... more) {
        return new Command(
                Stream.concat(words.stream(), Stream.of(more).map(Object::toString))
                        .toList(),
                folder,
                variables,
                input);
    }

    Command in(Path other) {
        return new Command(words, other, variables, input);
    }

    Command env(String name, Object value) {
        var more = new HashMap<>(variables);
        more.put(name, value.toString());
        return new Command(words, folder, more, input);
    }

    Command reading(String text) {
        return new Command(words, folder, variables, text);
    }

    Result run() {
        var builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().putAll(variables);
        try {
            // Files, unlike pipes, cannot fill up.
            Path in = Files.writeString(Files.createTempFile("command", ".in"), input);
            Path err = Files.createTempFile("command", ".err");
            try {
                Process process = builder.redirectInput(in.toFile())
                        .redirectError(err.toFile())
                        .start();
                String out = new String(process.getInputStream().readAllBytes(), UTF_8);
                return new Result(process.onExit().join().exitValue(), out, new String(Files.readAllBytes(err), UTF_8));
            } finally {
                Files.delete(in);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The standard output of a run that must succeed. */
    String output() {
        Result result = run();
        assertThat(result.status())
                .as("%s%n%s%s", words, result.out(), result.err())
                .isZero();
        return result.out();
    }

    JsonNode json() throws IOException {
        return Difference.JSON.readTree(output());
    }
}
