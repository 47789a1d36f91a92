package dev.appfeed.internal.command;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Report;
import java.util.List;
import java.util.stream.Stream;

/** Adds to a report what was found after the library was checked. */
final class Reports {
    private Reports() {}

    static Report with(Report report, List<Diagnostic> more, boolean strict) {
        return new Report(
                report.apps(),
                Stream.concat(report.diagnostics().stream(), more.stream()).toList(),
                strict);
    }
}
