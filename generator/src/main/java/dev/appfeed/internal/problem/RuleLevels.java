package dev.appfeed.internal.problem;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The levels that {@code appfeed.yml} sets, for the whole library and for single apps. */
public record RuleLevels(Map<Rule, Rule.Level> library, Map<String, Map<Rule, Rule.Level>> byApp) {
    public static final RuleLevels DEFAULTS = new RuleLevels(Map.of(), Map.of());

    /** The problems of an app, or with null those of the library, as the user is to see them. */
    public List<Diagnostic> toDiagnostics(@Nullable String app, Problems problems) {
        Map<Rule, Rule.Level> own = app == null ? Map.of() : byApp.getOrDefault(app, Map.of());
        var diagnostics = new ArrayList<Diagnostic>();
        for (Problem problem : problems.list()) {
            Rule rule = problem.rule();
            Rule.Level level = own.getOrDefault(rule, library.getOrDefault(rule, rule.defaultLevel()));
            if (level != Rule.Level.OFF) {
                Severity severity = level == Rule.Level.WARNING ? Severity.WARNING : Severity.ERROR;
                diagnostics.add(problem.toDiagnostic(severity, app));
            }
        }
        return diagnostics;
    }
}
