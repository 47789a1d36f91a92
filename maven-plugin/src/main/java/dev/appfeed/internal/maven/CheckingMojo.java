package dev.appfeed.internal.maven;

import dev.appfeed.AppFeed;
import dev.appfeed.api.Library;
import dev.appfeed.api.Progress;
import dev.appfeed.api.Report;
import dev.appfeed.api.ReportFormat;
import java.util.function.Function;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** What every goal that checks a whole library shares. */
abstract class CheckingMojo extends LibraryMojo {
    /** Fails on warnings too. */
    @Parameter(property = "appfeed.strict", defaultValue = "false")
    private boolean strict;

    /**
     * Diagnostics as {@code text} in the log, or in {@code outputFile} or on standard output as {@code json},
     * {@code github} (annotations), {@code gitlab} (Code Quality) or {@code sarif}.
     */
    @Parameter(property = "appfeed.format", defaultValue = "text")
    private String format = "text";

    final boolean strict() {
        return strict;
    }

    final void report(Library library, Function<Progress, Report> job) throws MojoFailureException {
        ReportFormat chosen = choice("format", format, ReportFormat.class);
        Report report = showingProgress(job);
        if (chosen != ReportFormat.TEXT) {
            // A command must start its line, and some Mavens open their output with an escape code and no line break.
            print((chosen == ReportFormat.GITHUB ? "\n" : "") + AppFeed.format(report, chosen, library));
        }
        if (chosen == ReportFormat.JSON) {
            requireSuccess(report);
        } else {
            log(report);
        }
        getLog().info(report.summary());
    }
}
