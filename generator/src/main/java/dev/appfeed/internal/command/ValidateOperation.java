package dev.appfeed.internal.command;

import dev.appfeed.api.Progress;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.library.Selection;
import dev.appfeed.internal.pipeline.CheckedLibrary;
import dev.appfeed.internal.pipeline.MergeBase;
import dev.appfeed.internal.pipeline.Pipeline;
import dev.appfeed.internal.pipeline.Session;
import dev.appfeed.internal.pipeline.WorkingTree;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import java.util.List;
import java.util.Optional;

/** {@code validate}: checks a library, or a part of it. */
public final class ValidateOperation {
    private ValidateOperation() {}

    public static Report run(ValidateRequest request, Session session, Progress progress) {
        var workingTree = new WorkingTree(request.library());
        var problems = new Problems();
        Optional<LibraryTree> library = workingTree
                .open(problems)
                .map(tree -> request.fullHistory() ? tree.withErrors(Rule.GIT_SHALLOW) : tree);
        if (library.isEmpty()) {
            return CheckedLibrary.reportOf(problems);
        }
        CheckedLibrary checked = check(request, workingTree, library.get(), session, progress, problems);
        if (request.fullHistory()) {
            problems.addAll(workingTree.dates(checked.contents().datedPaths()).problems());
        }
        return checked.report(problems, request.strict());
    }

    private static CheckedLibrary check(
            ValidateRequest request,
            WorkingTree workingTree,
            LibraryTree library,
            Session session,
            Progress progress,
            Problems problems) {
        var pipeline = new Pipeline(session, progress);
        List<String> named = request.apps().stream()
                .filter(name -> library.requireApp(name, session.kinds(), problems))
                .toList();
        Optional<MergeBase> since = request.since()
                .flatMap(revision -> MergeBase.find(workingTree, List.of(revision), Optional.empty(), problems));
        if (since.isEmpty()) {
            boolean whole = request.apps().isEmpty() && request.since().isEmpty();
            return pipeline.check(library, whole ? Selection.ALL : Selection.NONE.withApps(named));
        }
        try (MergeBase base = since.get()) {
            return pipeline.checkChange(base.tree(), library, named).after();
        }
    }
}
