package dev.appfeed.internal.syntax.yaml;

import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.yaml.YamlEvents;
import java.util.Locale;

/**
 * How many keys and values the documents that share it may hold, with their aliases expanded. A limit on bytes does not
 * bound memory, as two bytes of text make a node of a hundred. Not thread-safe.
 */
public final class NodeBudget {
    private static final long HELM_INDEX_NODES = 4_000_000;

    private final Rule rule;
    private final String path;
    private final String subject;
    private long limit = YamlEvents.MAX_NODES;
    private long left = limit;

    private NodeBudget(Rule rule, String path, String subject) {
        this.rule = rule;
        this.path = path;
        this.subject = subject;
    }

    public static NodeBudget ofFile(String path) {
        return new NodeBudget(Rule.LIMIT_FILE_SIZE, path, "the file holds");
    }

    /** A large repository's index holds the metadata of tens of thousands of versions. */
    public static NodeBudget ofHelmIndex(String path) {
        var budget = ofFile(path);
        budget.left = HELM_INDEX_NODES;
        budget.limit = HELM_INDEX_NODES;
        return budget;
    }

    public static NodeBudget ofApp(String path) {
        return new NodeBudget(Rule.LIMIT_APP_SIZE, path, "the app's files hold");
    }

    public static NodeBudget ofRendering(String path) {
        return new NodeBudget(Rule.LIMIT_RENDERING, path, "the rendered YAML holds");
    }

    /** False if that is more than was left. */
    public boolean spend(long nodes) {
        left -= nodes;
        return !isExceeded();
    }

    public boolean isExceeded() {
        return left < 0;
    }

    long left() {
        return left;
    }

    /** It names no line, so that it does not keep the text in memory. */
    public Problem refusal() {
        return new Problem(
                rule,
                Place.of(path),
                String.format(Locale.ROOT, "%s more than the limit of %,d keys and values", subject, limit),
                "shorten the longest lists and maps, or keep bulk data in a block of text");
    }
}
