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

/** The last good build and the latest report, as {@code live.js} is told of them. */
record Status(ServedFiles served, Report report) {
    private static final int MAX_SHOWN = 50;

    /** What one page is told. The id differs whenever the rest does. */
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
                .sorted(Comparator.comparing((Diagnostic found) -> found.severity() != Severity.ERROR)
                        .thenComparing(found -> !app.equals(Optional.ofNullable(found.app()))))
                .limit(MAX_SHOWN)
                .forEach(found -> shown.addObject()
                        .put("severity", found.severity().label())
                        .put("text", found.toText(false)));
        String id = Content.digestOf(news.toString());
        return new News(id, news.put("id", id).toString());
    }
}
