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

/** Checks a library and, if all is well, writes a build's output. */
public final class Pipeline {
    @FunctionalInterface
    private interface Writer {
        void write(Settings settings, List<DatedApp> apps) throws IOException;
    }

    private Pipeline() {}

    public static Report validate(ValidateRequest request) {
        var survey = new Survey(request.library(), request.strict());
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

    public static Report build(BuildRequest request) {
        Set<Part> parts = request.parts();
        Survey survey = new Survey(request.library(), request.strict())
                .inspectAll(parts.equals(Set.of(Part.RENDERED)) ? Survey.History.NONE : Survey.History.ANY);
        return write(
                survey,
                request.out(),
                (settings, apps) -> OutputFolder.replace(request.out(), parts, sink -> {
                    PublicFiles.build(settings, apps, request.baseUrl().orElse(settings.baseUrl()), parts, sink);
                    if (parts.contains(Part.RENDERED)) {
                        apps.parallelStream()
                                .forEach(app -> app.checked()
                                        .renderings()
                                        .forEach(rendered -> RenderedFiles.write(rendered, sink)));
                    }
                }));
    }

    public static Report writeFeed(Library library, Path file) {
        return write(new Survey(library, false).inspectAll(Survey.History.FULL), file, (settings, apps) -> {
            List<ListedApp> pods = apps.parallelStream()
                    .filter(app -> app.app().recipe() instanceof PodRecipe)
                    .map(app -> ListedApp.of(app, (part, path, content) -> {}))
                    .toList();
            AtomicFile.write(file, SentinelFeed.of(settings.feedVersion(), pods));
        });
    }

    private static Report write(Survey survey, Path destination, Writer writer) {
        if (survey.report().succeeded()) {
            try {
                writer.write(survey.settings(), survey.apps());
            } catch (OutputFolder.ForeignFileException e) {
                survey.problems()
                        .add(
                                Rule.OUTPUT_FOREIGN,
                                Place.of(survey.checkout().shown(Path.of(e.getFile()))),
                                "appfeed did not write this, so it will not replace it",
                                "move it away, or choose another output folder");
            } catch (IOException e) {
                survey.problems()
                        .add(
                                Rule.OUTPUT_UNWRITABLE,
                                Place.of(survey.checkout().shown(destination)),
                                "the output cannot be written: " + Wording.cause(e),
                                "check the path, its permissions and the free space; any earlier output is unchanged");
            }
        }
        return survey.report();
    }
}
