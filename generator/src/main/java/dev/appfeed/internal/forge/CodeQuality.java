package dev.appfeed.internal.forge;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;

/** Findings as GitLab's Code Quality report. */
final class CodeQuality {
    private CodeQuality() {}

    static String of(List<Annotation> findings) {
        ArrayNode report = Json.MAPPER.createArrayNode();
        for (Annotation finding : findings) {
            report.addObject()
                    .put("description", finding.text("; "))
                    .put("check_name", finding.diagnostic().id())
                    .put("fingerprint", finding.fingerprint())
                    .put("severity", finding.isError() ? "major" : "minor")
                    .putObject("location")
                    .put("path", finding.path())
                    .putObject("lines")
                    .put("begin", finding.positionOrTop().line());
        }
        return Json.forLog(report);
    }
}
