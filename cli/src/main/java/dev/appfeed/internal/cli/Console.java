package dev.appfeed.internal.cli;

import dev.appfeed.AppFeed;
import dev.appfeed.api.Library;
import dev.appfeed.api.Progress;
import dev.appfeed.api.Report;
import dev.appfeed.api.ReportFormat;
import dev.appfeed.internal.console.TerminalProgress;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.ExitCode;

/**
 * The process's surroundings. Results go to {@code out} and messages to {@code err}.
 *
 * @param terminal whether {@code err} is a terminal
 */
record Console(PrintWriter out, PrintWriter err, boolean terminal, Map<String, String> environment) {
    /** How a command that has no format for a forge prints its result. */
    enum Format {
        TEXT,
        JSON
    }

    boolean color() {
        return terminal
                && environment.getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(environment.get("TERM"));
    }

    /** Whether {@code out} takes colour too, which the launcher tells. */
    boolean colorResults() {
        return color() && Boolean.getBoolean("appfeed.terminalOut");
    }

    <T> T showingProgress(Function<Progress, T> work) {
        return TerminalProgress.during(err, terminal, environment, work);
    }

    /** Prints a report and gives its exit status. */
    int report(Report report, Format format) {
        if (format == Format.JSON) {
            out.print(report.toJson());
        } else {
            printDiagnostics(report);
        }
        err.println(report.summary());
        return report.succeeded() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    /** A forge's format goes to {@code out} beside the text, so that the job's log still tells everything. */
    int report(Report report, ReportFormat format, Library library) {
        int status = report(report, format == ReportFormat.JSON ? Format.JSON : Format.TEXT);
        if (format != ReportFormat.TEXT && format != ReportFormat.JSON) {
            // Where both streams share a pipe, half a line of text must not end up before a command.
            err.flush();
            out.print(AppFeed.format(report, format, library));
            out.flush();
        }
        return status;
    }

    /** For a command that writes to a destination if all is well. */
    int report(Report report, Format format, Path destination) {
        int status = report(report, format);
        printDestination(report, destination);
        return status;
    }

    int report(Report report, ReportFormat format, Library library, Path destination) {
        int status = report(report, format, library);
        printDestination(report, destination);
        return status;
    }

    private void printDestination(Report report, Path destination) {
        Path here = Path.of("").toAbsolutePath();
        Path absolute = destination.toAbsolutePath();
        Path shown = absolute.startsWith(here) && !absolute.equals(here) ? here.relativize(absolute) : absolute;
        err.println(report.succeeded() ? "Wrote " + shown : "Nothing was written");
    }

    /** Prints the result of a command that is not about diagnostics, after any that came up, and gives its status. */
    int result(Report report, String result) {
        printDiagnostics(report);
        err.flush();
        out.print(result);
        return report.succeeded() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private void printDiagnostics(Report report) {
        report.diagnostics().forEach(diagnostic -> err.print(diagnostic.toText(color()) + "\n\n"));
    }

    /** Flushes both streams. A result that did not get out, as on a full disk, is a failure. */
    int finish(int status) {
        boolean lost = out.checkError();
        if (lost) {
            err.println("The result could not be written to standard output");
        }
        err.flush();
        return lost && status == ExitCode.OK ? ExitCode.SOFTWARE : status;
    }
}
