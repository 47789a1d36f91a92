package dev.appfeed.internal.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Library;
import dev.appfeed.api.Report;
import dev.appfeed.api.Severity;
import java.io.File;
import java.util.function.Function;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What every goal that reads a library shares. */
abstract class LibraryMojo extends AbstractMojo {
    /** The library. */
    @Parameter(property = "appfeed.library", defaultValue = "${basedir}")
    private File library = new File("");

    /** The folder of apps. Default: {@code manifests} in the library. */
    @Parameter(property = "appfeed.manifests")
    private @Nullable File manifests;

    /** Does nothing. */
    @Parameter(property = "appfeed.skip", defaultValue = "false")
    private boolean skip;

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
        conclude(report);
    }

    final void conclude(Report report) throws MojoFailureException {
        if (!report.succeeded()) {
            throw new MojoFailureException(report.summary());
        }
        getLog().info(report.summary());
    }

    /** Prints a result past Maven's log, whose prefixes would spoil it for a program. */
    static void print(String result) {
        System.out.writeBytes(result.getBytes(UTF_8));
        System.out.flush();
    }

    /** Reads a parameter with a parser whose refusal is worded for the user. */
    static <T> T parse(String name, String value, Function<String, T> parser) throws MojoFailureException {
        try {
            return parser.apply(value);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("appfeed." + name + ": " + e.getMessage());
        }
    }
}
