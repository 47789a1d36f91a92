package dev.appfeed.api;

import dev.appfeed.feed.internal.JsonEnvelope;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What came of a request. A bad library is an ordinary result, never an exception. */
public final class Report {
    private static final Comparator<Diagnostic> BY_PLACE = Comparator.comparing(Diagnostic::file)
            .thenComparing(
                    Diagnostic::position,
                    Comparator.nullsFirst(Comparator.comparingInt(Diagnostic.Position::line)
                            .thenComparingInt(Diagnostic.Position::column)))
            .thenComparing(Diagnostic::id)
            .thenComparing(Diagnostic::message);

    private final int apps;
    private final List<Diagnostic> diagnostics;
    private final boolean strict;

    /** A report on a number of apps. In strict mode a warning fails it too. */
    public Report(int apps, Collection<Diagnostic> diagnostics, boolean strict) {
        this.apps = apps;
        this.diagnostics = diagnostics.stream().sorted(BY_PLACE).toList();
        this.strict = strict;
    }

    /** Whether the request was carried out. If not, nothing was written, but see {@link PublishResult#published}. */
    public boolean succeeded() {
        return strict ? diagnostics.isEmpty() : count(Severity.ERROR) == 0;
    }

    /** How many apps were checked. */
    public int apps() {
        return apps;
    }

    /** Sorted by file and position. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public int count(Severity severity) {
        return (int) diagnostics.stream().filter(d -> d.severity() == severity).count();
    }

    /** One line, such as {@code Checked 6 apps: 1 error, 2 warnings}. */
    public String summary() {
        String found = Stream.of(Severity.ERROR, Severity.WARNING)
                .filter(severity -> count(severity) > 0)
                .map(severity -> counted(count(severity), severity.label()))
                .collect(Collectors.joining(", "));
        boolean failedByStrictness = !succeeded() && count(Severity.ERROR) == 0;
        return "Checked " + counted(apps, "app") + ": " + (found.isEmpty() ? "no problems" : found)
                + (failedByStrictness ? " (warnings fail in strict mode)" : "");
    }

    /** The {@code appfeed.diagnostics} envelope, ending in a line break. */
    public String toJson() {
        JsonEnvelope envelope = envelope("appfeed.diagnostics");
        for (Diagnostic diagnostic : diagnostics) {
            Diagnostic.Position at = diagnostic.position();
            envelope.addItem()
                    .put("id", diagnostic.id())
                    .put("severity", diagnostic.severity().label())
                    .put("app", diagnostic.app())
                    .put("file", diagnostic.file())
                    .put("line", at == null ? null : at.line())
                    .put("column", at == null ? null : at.column())
                    .put("message", diagnostic.message())
                    .put("hint", diagnostic.hint());
        }
        return envelope.toLine();
    }

    JsonEnvelope envelope(String kind) {
        return new JsonEnvelope(kind, count(Severity.ERROR), count(Severity.WARNING));
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
