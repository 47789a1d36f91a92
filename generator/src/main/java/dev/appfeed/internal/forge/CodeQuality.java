package dev.appfeed.internal.forge;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.appfeed.feed.internal.JsonEnvelope;
import java.util.List;

/** Writes diagnostics as GitLab's Code Quality report. */
final class CodeQuality {
    private CodeQuality() {}

    static String of(List<Annotation> annotations) {
        ArrayNode report = JsonNodeFactory.instance.arrayNode();
        for (Annotation annotation : annotations) {
            report.addObject()
                    .put("description", annotation.text("; "))
                    .put("check_name", annotation.diagnostic().id())
                    .put("fingerprint", annotation.fingerprint())
                    .put("severity", annotation.isError() ? "major" : "minor")
                    .putObject("location")
                    .put("path", annotation.path())
                    .putObject("lines")
                    .put("begin", annotation.positionOrTop().line());
        }
        return JsonEnvelope.line(report);
    }
}
