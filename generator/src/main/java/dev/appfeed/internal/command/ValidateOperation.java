package dev.appfeed.internal.command;

import dev.appfeed.api.Progress;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.pipeline.ChangeScope;
import dev.appfeed.internal.pipeline.MergeBase;
import dev.appfeed.internal.pipeline.Selection;
import dev.appfeed.internal.pipeline.Survey;
import java.util.List;
import java.util.Optional;

/** {@code validate}: checks a library, or a part of it. */
public final class ValidateOperation {

    private ValidateOperation() {}

    public static Report run(ValidateRequest request, Progress progress) {
        var survey = new Survey(request.library(), request.strict(), progress);
        return survey.inspect(
                        library -> select(request, library, survey),
                        request.fullHistory() ? Survey.History.FULL : Survey.History.NONE)
                .report();
    }

    private static Selection select(ValidateRequest request, LibraryTree library, Survey survey) {
        List<String> named = request.apps().stream()
                .filter(name -> library.hasApp(name, survey.problems()))
                .toList();
        if (request.since().isEmpty()) {
            return request.apps().isEmpty() ? Selection.ALL : Selection.NONE.withApps(named);
        }
        return MergeBase.find(survey.checkout(), List.of(request.since().get()), Optional.empty(), survey.problems())
                .map(base -> {
                    try (base) {
                        return ChangeScope.between(base.tree(), library);
                    }
                })
                .orElse(Selection.NONE)
                .withApps(named);
    }
}
