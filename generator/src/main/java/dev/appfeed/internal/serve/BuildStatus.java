package dev.appfeed.internal.serve;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Report;
import dev.appfeed.api.Severity;
import dev.appfeed.internal.emit.PublicFiles;
import java.util.Comparator;
import java.util.Optional;

/** The last good build and the latest report, which {@code live.js} asks for. */
record BuildStatus(ServedFiles served, Report report) {
    private static final int MAX_SHOWN = 50;

    /** The status as one page receives it. The id is a digest of the rest. */
    record News(String id, String json) {}

    News forPage(String path) {
        ObjectNode news = JsonNodeFactory.instance
                .objectNode()
                .put("path", path)
                .put("version", served.versionOf(path))
                .put("built", served.isBuilt())
                .put("errors", report.count(Severity.ERROR))
                .put("warnings", report.count(Severity.WARNING));
        ArrayNode shown = news.putArray("diagnostics");
        Optional<String> app = PublicFiles.appOf(path);
        report.diagnostics().stream()
                .sorted(Comparator.comparing((Diagnostic diagnostic) -> diagnostic.severity() != Severity.ERROR)
                        .thenComparing(diagnostic -> !app.equals(Optional.ofNullable(diagnostic.app()))))
                .limit(MAX_SHOWN)
                .forEach(diagnostic -> shown.addObject()
                        .put("severity", diagnostic.severity().label())
                        .put("text", diagnostic.toText(false)));
        String id = Content.digestOf(news.toString());
        return new News(id, news.put("id", id).toString());
    }
}
