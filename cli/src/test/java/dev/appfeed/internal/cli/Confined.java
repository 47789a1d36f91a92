package dev.appfeed.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** A child JVM with a heap of 256 MiB, which runs one command line after another so that it starts only once. */
final class Confined implements AutoCloseable {
    /** Standard output and standard error are in one text. */
    record Result(int status, String text) {}

    private final Process process;
    private final BufferedReader answers;

    /** The wrapper is a command that sets further limits and then runs its arguments. */
    Confined(String... wrapper) throws IOException {
        var command = new ArrayList<>(List.of(wrapper));
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                // As many apps at a time on every machine.
                "-XX:ActiveProcessorCount=4",
                "-cp",
                System.getProperty("java.class.path"),
                Confined.class.getName()));
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        process = builder.start();
        answers = process.inputReader(UTF_8);
    }

    /** Runs a command line as the child does, but here and without limits. */
    static Result runHere(String... args) {
        var text = new StringWriter();
        var writer = new PrintWriter(text);
        return new Result(Main.run("appfeed", new Console(writer, writer, false, Map.of()), args), text.toString());
    }

    Result run(String... args) throws IOException {
        process.getOutputStream().write((String.join("\t", args) + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
        String answer = answers.readLine();
        assertThat(answer).as("the child's answer").matches("\\d \\S*+");
        return new Result(answer.charAt(0) - '0', new String(Base64.getDecoder().decode(answer.substring(2)), UTF_8));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    /** The child: a line of arguments in, a line with the result out. */
    public static void main(String[] none) {
        new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(line -> {
            Result result = runHere(line.split("\t", -1));
            System.out.println(result.status() + " "
                    + Base64.getEncoder().encodeToString(result.text().getBytes(UTF_8)));
        });
    }
}
