package dev.appfeed.internal.cli;

import picocli.CommandLine.Option;

/** What every command that checks a whole library takes. */
final class ReportOptions {
    @Option(names = "--strict", order = 40, description = "Fail on warnings too.")
    boolean strict;

    @Option(
            names = "--format",
            paramLabel = "text|json",
            order = 41,
            description = "Diagnostics as text on standard error (default), or as JSON on standard output.")
    Console.Format format = Console.Format.TEXT;
}
