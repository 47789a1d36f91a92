package dev.appfeed.internal.maven;

import dev.appfeed.api.Report;
import java.util.function.Supplier;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** What every goal that checks a whole library shares. */
abstract class CheckingMojo extends LibraryMojo {
    /** Fails on warnings too. */
    @Parameter(property = "appfeed.strict", defaultValue = "false")
    private boolean strict;

    /** Diagnostics as {@code text} in the log, or as {@code json} in {@code outputFile} or on standard output. */
    @Parameter(property = "appfeed.format", defaultValue = "text")
    private String format = "text";

    final boolean strict() {
        return strict;
    }

    final void report(Supplier<Report> job) throws MojoFailureException {
        boolean json = isJson(format);
        Report report = job.get();
        if (json) {
            print(report.toJson());
            requireSuccess(report);
        } else {
            log(report);
        }
        getLog().info(report.summary());
    }
}
