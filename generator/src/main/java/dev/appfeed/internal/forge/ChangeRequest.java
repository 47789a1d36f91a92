package dev.appfeed.internal.forge;

import dev.appfeed.feed.internal.WebClient;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import java.io.IOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** The GitHub pull request or GitLab merge request that a CI run is for. Only {@link #comment} uses the network. */
public final class ChangeRequest {
    private final Forge forge;
    private final CiVariables variables;
    private final RetryPolicy retryPolicy;

    private ChangeRequest(Forge forge, CiVariables variables, RetryPolicy retryPolicy) {
        this.forge = forge;
        this.variables = variables;
        this.retryPolicy = retryPolicy;
    }

    /** Empty outside CI, and in a run for a branch, a tag or a merge queue. */
    public static Optional<ChangeRequest> detect(Map<String, String> environment) {
        return detect(environment, RetryPolicy.DEFAULT);
    }

    static Optional<ChangeRequest> detect(Map<String, String> environment, RetryPolicy retryPolicy) {
        var variables = new CiVariables(environment);
        return GitHub.detect(variables)
                .or(() -> GitLab.detect(variables))
                .map(forge -> new ChangeRequest(forge, variables, retryPolicy));
    }

    /** What the request is to be merged into: revisions to try in order, of which the clone may lack any. */
    public List<String> baseRevisions() {
        return forge.baseRevisions();
    }

    /** The request's own last commit. Where a trial merge is checked out, this is its second parent. */
    public Optional<String> headCommit() {
        return forge.headCommit();
    }

    /** The page of this run or job, with its artifacts. */
    public Optional<URI> runUrl() {
        return forge.runUrl();
    }

    /** How many chars a comment's Markdown may have. */
    public int commentBudget() {
        return forge.longestComment() - StickyComment.OVERHEAD;
    }

    /**
     * Brings our one comment on the request up to date. If that fails, it is reported, and the Markdown goes to the
     * step summary where there is one.
     *
     * @param key any text, which tells the comments of several libraries apart
     * @param markdown gives the report within a budget of chars
     * @param onlyIfPresent whether to update an earlier comment, but create none
     */
    public void comment(String key, IntFunction<String> markdown, boolean onlyIfPresent, Problems problems) {
        try {
            var client = new ApiClient(
                    new WebClient(variables.all()), forge, CommentToken.find(variables, forge), retryPolicy);
            new StickyComment(forge, client, key).set(markdown.apply(commentBudget()), onlyIfPresent);
        } catch (ForgeException e) {
            boolean forbidden = e.failure() == ForgeException.Failure.FORBIDDEN;
            problems.add(
                    forbidden ? Rule.COMMENT_NOT_POSTED : Rule.COMMENT_FAILED,
                    Place.of(""),
                    (forbidden ? "no comment was posted: " : "commenting failed: ") + e.reason() + summarize(markdown),
                    e.hint());
        }
    }

    /** Writes the step summary, and returns a clause that says so, to end the error message with. */
    private String summarize(IntFunction<String> markdown) {
        Optional<String> file = variables.get("GITHUB_STEP_SUMMARY");
        if (file.isEmpty()) {
            return "";
        }
        try {
            StepSummary.append(Path.of(file.get()), markdown);
            return "; the report is in the step summary";
        } catch (IOException e) {
            return "; the step summary cannot be written either: " + Messages.cause(e);
        } catch (InvalidPathException e) {
            return "; GITHUB_STEP_SUMMARY is not a path";
        }
    }
}
