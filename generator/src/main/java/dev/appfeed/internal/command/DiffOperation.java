package dev.appfeed.internal.command;

import dev.appfeed.api.DiffRequest;
import dev.appfeed.api.DiffResult;
import dev.appfeed.api.Progress;
import dev.appfeed.api.Report;
import dev.appfeed.api.Severity;
import dev.appfeed.internal.cache.UserCache;
import dev.appfeed.internal.forge.ChangeRequest;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.pipeline.ChangeScope;
import dev.appfeed.internal.pipeline.MergeBase;
import dev.appfeed.internal.pipeline.Selection;
import dev.appfeed.internal.pipeline.Survey;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.review.AppComparison;
import dev.appfeed.internal.review.Review;
import dev.appfeed.internal.review.Snapshot;
import dev.appfeed.internal.review.print.ReviewHtml;
import dev.appfeed.internal.review.print.ReviewJson;
import dev.appfeed.internal.review.print.ReviewMarkdown;
import dev.appfeed.internal.review.print.ReviewText;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** {@code diff}: checks what a change can affect, before and after, and compares the two. */
public final class DiffOperation {
    /** What fits in a comment on GitHub, the smallest of the places that Markdown goes to. */
    private static final int MARKDOWN_BUDGET = 65_000;

    private record Result(Report report, boolean succeeded, Optional<Review> review, Optional<URI> run)
            implements DiffResult {
        @Override
        public String print(DiffResult.Format format, boolean color) {
            return review.map(found -> switch (format) {
                        case TEXT -> ReviewText.of(found, color);
                        case MARKDOWN -> ReviewMarkdown.of(found, MARKDOWN_BUDGET, run);
                        case JSON -> ReviewJson.of(found, report);
                        case HTML -> ReviewHtml.of(found);
                    })
                    .orElse(format == DiffResult.Format.JSON ? report.toJson() : "");
        }
    }

    private DiffOperation() {}

    public static DiffResult run(DiffRequest request, Progress progress) {
        Optional<ChangeRequest> change = ChangeRequest.detect(request.environment());
        Optional<URI> run = change.flatMap(ChangeRequest::runUrl);
        var head = new Survey(request.library(), false, progress);
        List<String> revisions = request.base()
                .map(List::of)
                .orElse(change.map(ChangeRequest::baseRevisions).orElse(List.of()));
        Optional<String> requestHead =
                change.filter(found -> request.base().isEmpty()).flatMap(ChangeRequest::headCommit);
        Optional<LibraryTree> tree = head.open();
        Optional<MergeBase> base =
                tree.flatMap(found -> MergeBase.find(head.checkout(), revisions, requestHead, head.problems()));
        Optional<Review> review = base.map(
                found -> compare(new Survey(request.library(), false, progress), found, head, tree.orElseThrow()));
        if (request.comment() && review.isPresent()) {
            Review found = review.get();
            change.ifPresentOrElse(
                    target -> target.comment(
                            base.orElseThrow().git().prefix(),
                            budget -> ReviewMarkdown.of(found, budget, run),
                            !found.hasChanges() && found.report().succeeded(),
                            head.problems()),
                    () -> head.problems()
                            .add(
                                    Rule.COMMENT_NOT_POSTED,
                                    Place.of(""),
                                    "this is not the CI run of a pull or merge request, so there is nothing to comment on",
                                    "leave out the option `comment` here"));
        }
        Report report = head.report();
        return new Result(report, report.succeeded() && review.orElseThrow().passes(request.failOn()), review, run);
    }

    private static Review compare(Survey earlier, MergeBase base, Survey head, LibraryTree tree) {
        try (base;
                var helm = new Helm(UserCache.folder("helm"))) {
            Selection scope = ChangeScope.between(base.tree(), tree);
            Snapshot after =
                    head.inspect(tree, scope, Survey.History.NONE, helm).snapshot(scope);

            Snapshot before = base.tree()
                    .map(old -> {
                        earlier.problems().addAll(base.problems().list());

                        return earlier.inspect(old, scope, Survey.History.NONE, helm)
                                .snapshot(scope);
                    })
                    .orElse(Snapshot.EMPTY);
            return new Review(
                    base.commit(),
                    head.report(),
                    earlier.report().count(Severity.ERROR),
                    AppComparison.all(before, after),
                    AppComparison.settings(before, after));
        }
    }
}
