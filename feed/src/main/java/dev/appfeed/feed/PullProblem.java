package dev.appfeed.feed;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.appfeed.feed.internal.JsonEnvelope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error or a warning of a pull, which is printed like a diagnostic that has no file. */
record PullProblem(String id, String severity, String message, String hint) {
    static final PullProblem UNVERIFIED = new PullProblem(
            "pull.unverified",
            "warning",
            "the signature was not checked, because no key was given",
            "get appfeed.pub from the publisher, and give it as the key");

    /** Starts the {@code appfeed.pull} envelope. The serial is null if the pull failed. */
    static JsonEnvelope envelope(
            List<PullProblem> problems, @Nullable Long serial, boolean signatureChecked, int filesWritten) {
        int errors = (int) problems.stream()
                .filter(problem -> problem.severity.equals("error"))
                .count();
        var envelope = new JsonEnvelope("appfeed.pull", errors, problems.size() - errors);
        ArrayNode list = envelope.meta()
                .put("serial", serial)
                .put("signature_checked", signatureChecked)
                .put("files_written", filesWritten)
                .putArray("problems");
        for (PullProblem problem : problems) {
            list.addObject()
                    .put("id", problem.id)
                    .put("severity", problem.severity)
                    .put("message", problem.message)
                    .put("hint", problem.hint);
        }
        return envelope;
    }

    String toText() {
        return severity + " [" + id + "] " + message + "\n     = hint: " + hint;
    }
}
