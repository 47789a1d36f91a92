package dev.appfeed.internal.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.api.Library;
import dev.appfeed.api.Progress;
import dev.appfeed.internal.console.TerminalProgress;
import java.io.Console;
import java.io.File;
import java.io.PrintWriter;
import java.util.function.Function;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What every goal that reads a library shares. */
abstract class LibraryMojo extends ResultMojo {
    /** The library. */
    @Parameter(property = "appfeed.library", defaultValue = "${basedir}")
    private File library = new File("");

    /** The folder of apps. Default: {@code manifests}, or where the charts are. */
    @Parameter(property = "appfeed.manifests")
    private @Nullable File manifests;

    @Parameter(defaultValue = "${settings.interactiveMode}", readonly = true)
    private boolean interactive;

    @Override
    final void run() throws MojoFailureException {
        Library root = Library.at(library.toPath());
        run(manifests == null ? root : root.withManifests(manifests.toPath()));
    }

    abstract void run(Library library) throws MojoFailureException;

    /** Not in batch mode, nor in quiet mode. */
    final <T> T showingProgress(Function<Progress, T> work) {
        boolean terminal = interactive && getLog().isInfoEnabled() && hasTerminal();
        return TerminalProgress.during(new PrintWriter(System.err, false, UTF_8), terminal, System.getenv(), work);
    }

    @SuppressWarnings("SystemConsoleNull") // Before Java 22 that is the only test, and from then on isTerminal is.
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
