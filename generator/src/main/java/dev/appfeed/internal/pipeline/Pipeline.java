package dev.appfeed.internal.pipeline;

import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Library;
import dev.appfeed.api.Part;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.internal.library.AppFolder;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.library.Settings;
import dev.appfeed.internal.output.AtomicFile;
import dev.appfeed.internal.output.DatedApp;
import dev.appfeed.internal.output.OutputFolder;
import dev.appfeed.internal.output.PublicFiles;
import dev.appfeed.internal.output.RenderedFiles;
import dev.appfeed.internal.output.SentinelFeed;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Wording;
import dev.appfeed.internal.source.git.PathDates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** One run over a library: discover, read, check, date and, if all is well, write. */
public final class Pipeline {
    /** How much of the git history a run needs. */
    private enum History {
        NONE,
        ANY,
        FULL
    }

    @FunctionalInterface
    private interface Writer {
        void write(Settings settings, List<DatedApp> apps) throws IOException;
    }

    private final Checkout checkout;
    private final boolean strict;
    private final Problems problems = new Problems();
    private Settings settings = Settings.DEFAULTS;
    private Inspection inspection = Inspection.NOTHING;
    private Map<String, PathDates> dates = Map.of();

    private Pipeline(Library library, boolean strict) {
        this.checkout = new Checkout(library);
        this.strict = strict;
    }

    public static Report validate(ValidateRequest request) {
        var run = new Pipeline(request.library(), request.strict());
        run.inspect(request.apps(), request.fullHistory() ? History.FULL : History.NONE);
        return run.report();
    }

    public static Report build(BuildRequest request) {
        var run = new Pipeline(request.library(), request.strict());
        Set<Part> parts = request.parts();
        run.inspect(List.of(), parts.equals(Set.of(Part.RENDERED)) ? History.NONE : History.ANY);
        return run.write(
                request.out(),
                (settings, apps) -> OutputFolder.replace(request.out(), parts, sink -> {
                    PublicFiles.write(settings, apps, request.baseUrl().orElse(settings.baseUrl()), parts, sink);
                    if (parts.contains(Part.RENDERED)) {
                        apps.parallelStream()
                                .forEach(app -> app.checked()
                                        .renderings()
                                        .forEach(rendered -> RenderedFiles.write(rendered, sink)));
                    }
                }));
    }

    public static Report writeFeed(Library library, Path file) {
        var run = new Pipeline(library, false);
        run.inspect(List.of(), History.FULL);
        return run.write(
                file, (settings, apps) -> AtomicFile.write(file, SentinelFeed.of(settings.feedVersion(), apps)));
    }

    private void inspect(List<String> wanted, History history) {
        Optional<LibraryTree> opened = checkout.open(problems);
        if (opened.isEmpty()) {
            return;
        }
        LibraryTree library = opened.get();
        settings = history == History.FULL
                ? library.settings().with(Rule.GIT_SHALLOW, Rule.Level.ERROR)
                : library.settings();
        List<Inspection.Candidate> candidates = Inspection.discover(library, select(library, wanted));
        List<AppFolder> folders = candidates.stream()
                .flatMap(candidate -> candidate.folder().stream())
                .toList();
        if (library.appNames().isEmpty()) {
            problems.add(
                    Rule.LIBRARY_EMPTY,
                    Place.of(library.manifests().path()),
                    "the library has no apps",
                    "give each app a folder of its own in here");
        }
        // The walk through history is one thread's work, so it runs beside the apps' checks.
        var historyProblems = new Problems();
        CompletableFuture<Map<String, PathDates>> walk = history == History.NONE
                ? CompletableFuture.completedFuture(Map.of())
                : CompletableFuture.supplyAsync(() -> checkout.dates(folders, historyProblems));
        inspection = Inspection.of(library, candidates, Instances.read(library, wanted, problems));
        dates = walk.join();
        problems.addAll(historyProblems.list());
    }

    private List<String> select(LibraryTree library, List<String> wanted) {
        return wanted.isEmpty()
                ? library.appNames()
                : wanted.stream()
                        .distinct()
                        .sorted()
                        .filter(name -> library.hasApp(name, problems))
                        .toList();
    }

    private Report write(Path destination, Writer writer) {
        if (report().succeeded()) {
            try {
                writer.write(
                        settings, inspection.apps().stream().map(this::dated).toList());
            } catch (OutputFolder.ForeignFileException e) {
                problems.add(
                        Rule.OUTPUT_FOREIGN,
                        Place.of(checkout.shown(Path.of(e.getFile()))),
                        "appfeed did not write this, so it will not replace it",
                        "move it away, or choose another output folder");
            } catch (IOException e) {
                problems.add(
                        Rule.OUTPUT_UNWRITABLE,
                        Place.of(checkout.shown(destination)),
                        "the output cannot be written: " + Wording.cause(e),
                        "check the path, its permissions and the free space; any earlier output is unchanged");
            }
        }
        return report();
    }

    private DatedApp dated(Inspection.Entry app) {
        return new DatedApp(
                app.checked(),
                dates.getOrDefault(app.folder().storedMainFile(), PathDates.UNKNOWN)
                        .created(),
                dates.getOrDefault(app.folder().folder().storedPath(), PathDates.UNKNOWN)
                        .changed());
    }

    private Report report() {
        var diagnostics = new ArrayList<>(settings.rules().judge(null, problems));
        diagnostics.addAll(inspection.diagnostics());
        return new Report(inspection.folders(), diagnostics, strict);
    }
}
