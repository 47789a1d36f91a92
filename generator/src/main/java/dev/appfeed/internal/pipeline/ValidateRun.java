package dev.appfeed.internal.pipeline;

import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Library;
import dev.appfeed.api.Part;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.library.Settings;
import dev.appfeed.internal.model.PodRecipe;
import dev.appfeed.internal.output.AtomicFile;
import dev.appfeed.internal.output.DatedApp;
import dev.appfeed.internal.output.ListedApp;
import dev.appfeed.internal.output.OutputFolder;
import dev.appfeed.internal.output.PublicFiles;
import dev.appfeed.internal.output.RenderedFiles;
import dev.appfeed.internal.output.SentinelFeed;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** {@code validate}: checks a library, or a part of it. */
public final class ValidateRun {

    private ValidateRun() {}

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
        return Base.find(survey.checkout(), List.of(request.since().get()), Optional.empty(), survey.problems())
                .map(base -> {
                    try (base) {
                        return ChangeScope.between(base.tree(), library);
                    }
                })
                .orElse(Selection.NONE)
                .withApps(named);
    }

}
