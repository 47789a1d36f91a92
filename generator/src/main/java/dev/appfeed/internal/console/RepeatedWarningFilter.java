package dev.appfeed.internal.console;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Report;
import dev.appfeed.api.Severity;
import java.util.List;
import java.util.Set;

/** Drops the warnings that the previous build showed, which would otherwise bury the new diagnostics. */
public final class RepeatedWarningFilter {
    private Set<Diagnostic> previous = Set.of();

    /** Every error, and the warnings that the report before did not have. */
    public List<Diagnostic> of(Report report) {
        List<Diagnostic> chosen = report.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() == Severity.ERROR || !previous.contains(diagnostic))
                .toList();
        previous = Set.copyOf(report.diagnostics());
        return chosen;
    }
}
