package dev.appfeed.internal.forge;

import dev.appfeed.api.Library;
import dev.appfeed.api.Report;
import dev.appfeed.api.ReportFormat;
import java.util.stream.Collectors;

/** Writes a report in each {@link ReportFormat}. */
public final class ReportFormats {
    private ReportFormats() {}

    public static String write(Report report, ReportFormat format, Library library) {
        return switch (format) {
            case TEXT ->
                report.diagnostics().stream()
                        .map(diagnostic -> diagnostic.toText(false) + "\n\n")
                        .collect(Collectors.joining());
            case JSON -> report.toJson();
            case GITHUB -> WorkflowCommands.of(Annotation.of(report, library));
            case GITLAB -> CodeQuality.of(Annotation.of(report, library));
            case SARIF -> Sarif.of(Annotation.of(report, library));
        };
    }
}
