package dev.appfeed.internal.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.appfeed.api.Diagnostic;
import dev.appfeed.feed.internal.JsonEnvelope;
import dev.appfeed.internal.problem.Rule;
import java.net.URLEncoder;
import java.util.List;

/** Writes diagnostics as SARIF 2.1.0, with all that GitHub code scanning demands beyond the standard. */
final class Sarif {
    /** GitHub refuses a run with more. */
    private static final int MAX_RESULTS = 25_000;

    private Sarif() {}

    static String of(List<Annotation> annotations) {
        List<Annotation> shown = annotations.subList(0, Math.min(annotations.size(), MAX_RESULTS));
        List<String> ids = shown.stream()
                .map(annotation -> annotation.diagnostic().id())
                .distinct()
                .sorted()
                .toList();
        ObjectNode log = JsonNodeFactory.instance
                .objectNode()
                .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                .put("version", "2.1.0");
        ObjectNode run = log.putArray("runs").addObject();
        ArrayNode rules =
                run.putObject("tool").putObject("driver").put("name", "appfeed").putArray("rules");
        ids.forEach(id -> describeRule(rules.addObject(), id));
        run.put("columnKind", "unicodeCodePoints");
        ArrayNode results = run.putArray("results");
        shown.forEach(annotation -> describeResult(results.addObject(), annotation, ids));
        if (shown.size() < annotations.size()) {
            run.putArray("invocations")
                    .addObject()
                    .put("executionSuccessful", true)
                    .putArray("toolExecutionNotifications")
                    .addObject()
                    .putObject("message")
                    .put("text", "Only " + shown.size() + " of " + annotations.size() + " findings are listed.");
        }
        return JsonEnvelope.line(log);
    }

    private static void describeRule(ObjectNode rule, String id) {
        boolean fatal = Rule.withId(id)
                .filter(known -> known.defaultLevel() == Rule.Level.FATAL)
                .isPresent();
        rule.put("id", id);
        String description = Rule.withId(id).map(Rule::description).orElse(id);
        rule.putObject("shortDescription").put("text", description);
        rule.putObject("fullDescription").put("text", description);
        rule.putObject("help")
                .put(
                        "text",
                        "The message's hint says how to fix it. "
                                + (fatal
                                        ? "This rule is always an error, because nothing sound can be built past it."
                                        : "`rules` in appfeed.yml can set " + id + " to off, warning or error."));
    }

    private static void describeResult(ObjectNode result, Annotation annotation, List<String> ids) {
        Diagnostic diagnostic = annotation.diagnostic();
        result.put("ruleId", diagnostic.id())
                .put("ruleIndex", ids.indexOf(diagnostic.id()))
                .put("level", diagnostic.severity().label());
        result.putObject("message").put("text", literal(annotation.text("\n")));
        ObjectNode location = result.putArray("locations").addObject().putObject("physicalLocation");
        location.putObject("artifactLocation").put("uri", uri(annotation.path()));
        Diagnostic.Position at = annotation.positionOrTop();
        location.putObject("region")
                .put("startLine", at.line())
                .put("startColumn", at.column())
                .put("endLine", at.line())
                .put("endColumn", at.column() + Math.max(1, at.length()));
        // Not primaryLocationLineHash: that is GitHub's own hash, which its upload action adds.
        result.putObject("partialFingerprints").put("appfeed/v1", annotation.fingerprint());
    }

    /** In a SARIF message, braces mark a placeholder and {@code [text](target)} is a link. */
    private static String literal(String text) {
        return text.replace("{", "{{").replace("}", "}}").replace("](", "] (");
    }

    private static String uri(String path) {
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }
}
