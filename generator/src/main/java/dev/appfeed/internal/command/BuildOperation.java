package dev.appfeed.internal.command;

import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Library;
import dev.appfeed.api.Part;
import dev.appfeed.api.Progress;
import dev.appfeed.api.Report;
import dev.appfeed.internal.cache.UserCache;
import dev.appfeed.internal.disk.AtomicFile;
import dev.appfeed.internal.disk.OutputFolder;
import dev.appfeed.internal.emit.BuildOutput;
import dev.appfeed.internal.emit.SentinelFeed;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.incremental.BuildCache;
import dev.appfeed.internal.incremental.CacheFile;
import dev.appfeed.internal.kind.pod.PodRecipe;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.pipeline.Inspection;
import dev.appfeed.internal.pipeline.Reuse;
import dev.appfeed.internal.pipeline.Selection;
import dev.appfeed.internal.pipeline.Survey;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.release.DatedApp;
import dev.appfeed.internal.release.ListedApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** {@code build}: checks a library and, if all is well, writes its output. */
public final class BuildOperation {
    private BuildOperation() {}

    public static Report run(BuildRequest request, Progress progress) {
        // A cache speaks of all of an app's files, so it is of use only to a build of every part.
        if (request.parts().size() < Part.values().length) {
            Survey survey = new Survey(request.library(), request.strict(), progress)
                    .inspectAll(
                            request.parts().equals(Set.of(Part.RENDERED)) ? Survey.History.NONE : Survey.History.ANY);
            return write(
                    survey,
                    List.of(),
                    request.out(),
                    new BuildOutput(request, survey.settings(), survey.apps(), List.of(), progress)::write);
        }
        try (var helm = new Helm(UserCache.folder("helm"))) {
            return attempt(request, CacheFile.read(request.out()), helm, progress)
                    .or(() -> attempt(request, BuildCache.EMPTY, helm, progress))
                    .orElseThrow();
        }
    }

    /** Writes only SentinelC's feed. */
    public static Report writeFeed(Library library, Path file) {
        Survey survey = new Survey(library, false, Progress.NONE).inspectAll(Survey.History.FULL);
        return write(survey, List.of(), file, () -> {
            List<ListedApp> pods = survey.apps().parallelStream()
                    .filter(app -> app.app().recipe() instanceof PodRecipe)
                    .map(app -> ListedApp.of(app, (part, path, content) -> {}))
                    .toList();
            AtomicFile.write(file, SentinelFeed.of(survey.settings().feedVersion(), pods));
        });
    }

    /** Empty, with nothing written, if what the cache has turns out not to hold. */
    private static Optional<Report> attempt(BuildRequest request, BuildCache cache, Helm helm, Progress progress) {
        var survey = new Survey(request.library(), request.strict(), progress);
        Optional<LibraryTree> library = survey.open();
        if (library.isEmpty()) {
            return Optional.of(survey.report());
        }
        var reuse = new Reuse(cache, library.get(), request, Inspection.Checker.afresh(helm), survey.checkout());
        List<DatedApp> checked = survey.inspect(library.get(), Selection.ALL, Survey.History.ANY, reuse, reuse)
                .apps();
        if (!reuse.holds(checked)) {
            return Optional.empty();
        }
        var output = new BuildOutput(request, survey.settings(), checked, reuse.kept(), progress);
        try {
            return Optional.of(write(survey, reuse.diagnostics(), request.out(), () -> {
                output.write();
                CacheFile.write(request.out(), reuse.next(checked, survey.report(), output));
            }));
        } catch (BuildOutput.StaleException e) {
            return Optional.empty();
        }
    }

    @FunctionalInterface
    private interface Writer {
        void write() throws IOException;
    }

    private static Report write(Survey survey, List<Diagnostic> more, Path destination, Writer writer) {
        if (survey.report(more).succeeded()) {
            try {
                writer.write();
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
                                "the output cannot be written: " + Messages.cause(e),
                                "check the path, its permissions and the free space; any earlier output is unchanged");
            }
        }
        return survey.report(more);
    }
}
