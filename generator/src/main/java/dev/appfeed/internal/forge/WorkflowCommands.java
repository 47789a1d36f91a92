package dev.appfeed.internal.forge;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Severity;
import dev.appfeed.feed.internal.TerminalEscaper;
import java.util.ArrayList;
import java.util.List;

/** Writes diagnostics as the lines that GitHub Actions turns into annotations. */
final class WorkflowCommands {
    /** GitHub shows this many annotations of each severity for a step, and silently drops the rest. */
    private static final int MAX_SHOWN = 10;

    private static final int LONGEST_MESSAGE = 4_096;

    private WorkflowCommands() {}

    static String of(List<Annotation> annotations) {
        var lines = new StringBuilder();
        var cut = new ArrayList<String>();
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
            List<Annotation> all = annotations.stream()
                    .filter(annotation -> annotation.diagnostic().severity() == severity)
                    .toList();
            all.stream().limit(MAX_SHOWN).map(WorkflowCommands::command).forEach(lines::append);
            if (all.size() > MAX_SHOWN) {
                cut.add(MAX_SHOWN + " of " + all.size() + " " + severity.label() + "s");
            }
        }
        if (!cut.isEmpty()) {
            lines.append("::notice title=appfeed::GitHub shows only ")
                    .append(String.join(" and ", cut))
                    .append(". The step's log has them all.\n");
        }
        return lines.toString();
    }

    private static String command(Annotation annotation) {
        Diagnostic diagnostic = annotation.diagnostic();
        var properties = new ArrayList<String>();
        if (!annotation.path().equals(".")) {
            properties.add("file=" + property(annotation.path()));
        }
        Diagnostic.Position at = diagnostic.position();
        if (at != null) {
            properties.add("line=" + at.line());
            properties.add("col=" + at.column());
            properties.add("endColumn=" + (at.column() + Math.max(1, at.length()) - 1));
        }
        properties.add("title=" + property(diagnostic.id()));
        String message = Excerpt.of(annotation.text("\n"), LONGEST_MESSAGE);
        return "::" + diagnostic.severity().label() + " " + String.join(",", properties) + "::" + data(message) + "\n";
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(TerminalEscaper.text(text)).replace(":", "%3A").replace(",", "%2C");
    }
}
