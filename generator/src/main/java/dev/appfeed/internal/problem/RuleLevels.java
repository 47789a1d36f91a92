package dev.appfeed.internal.problem;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Severity;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The levels that {@code appfeed.yml} sets, for the whole library and for single apps. */
public record RuleLevels(Map<Rule, Rule.Level> library, Map<String, Map<Rule, Rule.Level>> byApp) {
    public static final RuleLevels DEFAULTS = new RuleLevels(Map.of(), Map.of());

    /** The problems of an app, or with null those of the library, as the user is to see them. */
    public List<Diagnostic> toDiagnostics(@Nullable String app, Problems problems) {
        return toDiagnostics(app, problems.list());
    }

    public List<Diagnostic> toDiagnostics(@Nullable String app, List<Problem> problems) {
        return problems.stream()
                .filter(problem -> levelOf(app, problem.rule()) != Rule.Level.OFF)
                .map(problem -> problem.toDiagnostic(isError(app, problem) ? Severity.ERROR : Severity.WARNING, app))
                .toList();
    }

    public boolean isError(@Nullable String app, Problem problem) {
        return isError(app, problem.rule());
    }

    public boolean isError(@Nullable String app, Rule rule) {
        return levelOf(app, rule).compareTo(Rule.Level.ERROR) >= 0;
    }

    private Rule.Level levelOf(@Nullable String app, Rule rule) {
        Map<Rule, Rule.Level> own = app == null ? Map.of() : byApp.getOrDefault(app, Map.of());
        return own.getOrDefault(rule, library.getOrDefault(rule, rule.defaultLevel()));
    }
}
