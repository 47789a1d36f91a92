package dev.appfeed.internal.cli;

import dev.appfeed.api.ReportFormat;
import picocli.CommandLine.Option;

/** What every command that checks a whole library takes. */
final class ReportOptions {
    @Option(names = "--strict", order = 40, description = "Fail on warnings too.")
    boolean strict;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 41,
            description =
                    "Diagnostics as text on standard error (default), or on standard output as json, github (annotations),"
                            + " gitlab (Code Quality) or sarif.")
    ReportFormat format = ReportFormat.TEXT;
}
