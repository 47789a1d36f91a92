package dev.appfeed.internal.pipeline;

import dev.appfeed.api.InitRequest;
import dev.appfeed.api.Library;
import dev.appfeed.api.NewAppRequest;
import dev.appfeed.api.Progress;
import dev.appfeed.api.Report;
import dev.appfeed.api.ScaffoldResult;
import dev.appfeed.api.Severity;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Wording;
import dev.appfeed.internal.scaffold.AppDraft;
import dev.appfeed.internal.scaffold.DraftCheck;
import dev.appfeed.internal.scaffold.GivenChart;
import dev.appfeed.internal.scaffold.LibraryDraft;
import dev.appfeed.internal.scaffold.NewFiles;
import dev.appfeed.internal.scaffold.SchemaHints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** One run of {@code init} or {@code new}: draft the files, refuse or write them, and validate the result. */
public final class ScaffoldRun {
    private final Library library;
    private final Checkout checkout;
    private final Problems refusals = new Problems();

    private ScaffoldRun(Library library) {
        this.library = library;
        this.checkout = new Checkout(library);
    }

    public static ScaffoldResult init(InitRequest request) {
        var run = new ScaffoldRun(Library.at(request.folder()));
        SortedMap<String, byte[]> files = LibraryDraft.files(request);
        run.requireFree(
                request.folder(), files.keySet(), "move it away, or start in another folder and copy from there");
        return run.write(request.folder(), files, LibraryDraft.FIRST_APP);
    }

    public static ScaffoldResult newApp(NewAppRequest request) {
        var run = new ScaffoldRun(request.library());
        Path manifests = request.library().manifests();
        DraftCheck.name(request.name(), request.kind(), Place.of(run.checkout.shown(manifests)), run.refusals);
        if (!run.isRefused()) {
            run.requireFree(manifests, List.of(request.name()), "give the app another name");
        }
        if (run.isRefused()) {
            return run.refusal();
        }
        return run.draft(request)
                .map(files -> run.write(manifests.resolve(request.name()), files, request.name()))
                .orElseGet(run::refusal);
    }

    private Optional<SortedMap<String, byte[]>> draft(NewAppRequest request) {
        var draft = new AppDraft(request.name(), request.kind(), SchemaHints.of(library));
        try (var helm = new Helm()) {
            Optional<SortedMap<String, byte[]>> files = request.chart()
                    .or(request::subchart)
                    .map(source -> GivenChart.read(source, checkout.shown(source), refusals)
                            .map(chart ->
                                    request.chart().isPresent() ? draft.around(chart, helm) : draft.above(chart, helm)))
                    .orElseGet(() -> Optional.of(draft.starter()));
            files.ifPresent(found -> DraftCheck.files(
                    request.name(), request.kind(), found, checkout.shown(library.manifests()), helm, refusals));
            return files;
        }
    }

    private void requireFree(Path folder, Collection<String> paths, String hint) {
        for (Path taken : NewFiles.inTheWay(folder, paths)) {
            refusals.add(
                    Rule.SCAFFOLD_EXISTS,
                    Place.of(checkout.shown(taken)),
                    "this already exists, and appfeed will not replace it",
                    hint);
        }
    }

    private ScaffoldResult write(Path folder, SortedMap<String, byte[]> files, String app) {
        if (isRefused()) {
            return refusal();
        }
        try {
            NewFiles.write(folder, files);
        } catch (IOException e) {
            refusals.add(
                    Rule.OUTPUT_UNWRITABLE,
                    Place.of(checkout.shown(folder)),
                    "the files cannot be written: " + Wording.cause(e),
                    "check the path, its permissions and the free space");
            return refusal();
        }
        return new ScaffoldResult(
                files.keySet().stream()
                        .map(path -> checkout.shown(folder.resolve(path)))
                        .toList(),
                ValidateRun.run(ValidateRequest.of(library).withApps(List.of(app)), Progress.NONE));
    }

    private boolean isRefused() {
        return !refusals.list().isEmpty();
    }

    private ScaffoldResult refusal() {
        return new ScaffoldResult(
                List.of(),
                new Report(
                        0,
                        refusals.list().stream()
                                .map(problem -> problem.toDiagnostic(Severity.ERROR, null))
                                .toList(),
                        false));
    }
}
