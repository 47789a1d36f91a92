package dev.appfeed.internal.console;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Report;
import dev.appfeed.api.Severity;
import java.util.List;
import java.util.Set;

/** Chooses what a terminal shows after each build, where a library's standing warnings would bury the rest. */
public final class RepeatedWarningFilter {
    private Set<Diagnostic> heard = Set.of();

    /** Every error, and the warnings that the report before did not have. */
    public List<Diagnostic> of(Report report) {
        List<Diagnostic> chosen = report.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() == Severity.ERROR || !heard.contains(diagnostic))
                .toList();
        heard = Set.copyOf(report.diagnostics());
        return chosen;
    }
}
