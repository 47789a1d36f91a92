package dev.appfeed.internal.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Library;
import dev.appfeed.api.Report;
import dev.appfeed.api.Severity;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What every goal that reads a library shares. */
abstract class LibraryMojo extends AbstractMojo {
    private enum Format {
        TEXT,
        JSON
    }

    /** The library. */
    @Parameter(property = "appfeed.library", defaultValue = "${basedir}")
    private File library = new File("");

    /** The folder of apps. Default: {@code manifests} in the library. */
    @Parameter(property = "appfeed.manifests")
    private @Nullable File manifests;

    /** Does nothing. */
    @Parameter(property = "appfeed.skip", defaultValue = "false")
    private boolean skip;

    /** A file for the result, which only its owner can read, in place of standard output, where Maven prints too. */
    @Parameter(property = "appfeed.outputFile")
    private @Nullable File outputFile;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped, because appfeed.skip is set");
            return;
        }
        Library root = Library.at(library.toPath());
        run(manifests == null ? root : root.withManifests(manifests.toPath()));
    }

    abstract void run(Library library) throws MojoFailureException;

    /** Logs the diagnostics, and fails the build unless the report succeeded. */
    final void log(Report report) throws MojoFailureException {
        for (Diagnostic diagnostic : report.diagnostics()) {
            // Line by line, so that Maven's prefix, which it colours, keeps the caret under its column.
            diagnostic
                    .toText(false)
                    .lines()
                    .forEach(diagnostic.severity() == Severity.ERROR ? getLog()::error : getLog()::warn);
        }
        requireSuccess(report);
    }

    static void requireSuccess(Report report) throws MojoFailureException {
        if (!report.succeeded()) {
            throw new MojoFailureException(report.summary());
        }
    }

    /** Whether the {@code format} parameter asks for JSON. */
    static boolean isJson(String format) throws MojoFailureException {
        return choice("format", format, Format.class) == Format.JSON;
    }

    /** Reads a parameter that names one of an enum's constants, in any letter case. */
    static <E extends Enum<E>> E choice(String name, String value, Class<E> type) throws MojoFailureException {
        List<String> words = EnumSet.allOf(type).stream()
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!words.contains(value.toLowerCase(Locale.ROOT))) {
            throw new MojoFailureException("appfeed." + name + " must be one of " + String.join(", ", words));
        }
        return Enum.valueOf(type, value.toUpperCase(Locale.ROOT));
    }

    /** Prints a result past Maven's log, whose prefixes would spoil it for a program. */
    final void print(String result) throws MojoFailureException {
        if (outputFile == null) {
            System.out.writeBytes(result.getBytes(UTF_8));
            System.out.flush();
            return;
        }
        try {
            Path folder =
                    Files.createDirectories(requireNonNull(outputFile.toPath().getParent()));
            Path draft = Files.writeString(Files.createTempFile(folder, ".appfeed", ".tmp"), result);
            Files.move(draft, outputFile.toPath(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new MojoFailureException("appfeed.outputFile cannot be written", e);
        }
    }

    /** Reads a parameter with a parser whose refusal is worded for the user. */
    static <V, T> T parse(String name, V value, Function<V, T> parser) throws MojoFailureException {
        try {
            return parser.apply(value);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("appfeed." + name + ": " + e.getMessage());
        }
    }

    /** Prints a result or, if its report failed, the diagnostics, and then fails the build. */
    final void finish(Report report, boolean json, String asText, String asJson) throws MojoFailureException {
        print(json ? report.succeeded() ? asJson : report.toJson() : asText);
        log(report);
    }
}
