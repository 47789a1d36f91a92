package dev.appfeed.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Library;
import dev.appfeed.api.Progress;
import dev.appfeed.api.Report;
import dev.appfeed.internal.cache.UserCache;
import dev.appfeed.internal.check.UnusedVariablesRule;
import dev.appfeed.internal.command.PublishCandidateFactory;
import dev.appfeed.internal.command.Snapshots;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.library.EnvironmentFolder;
import dev.appfeed.internal.library.LibraryConfig;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.publish.PublishCandidate;
import dev.appfeed.internal.release.DatedApp;
import dev.appfeed.internal.review.Snapshot;
import dev.appfeed.internal.storage.Storage;
import dev.appfeed.internal.storage.git.PathDates;
import dev.appfeed.internal.syntax.FolderReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A library on disk, read, checked and dated: how every run over a whole library starts. */
public final class Survey {
    /** How much of the git history a run needs. */
    public enum History {
        NONE,
        ANY,
        /** A shallow clone is an error. */
        FULL,
        /** So is a history that cannot be read, as the dates will stand for good. */
        FOR_GOOD
    }

    /** Gives the dates of files and folders, by stored path. */
    @FunctionalInterface
    interface Dating {
        Map<String, PathDates> dates(List<String> paths, Problems problems);
    }

    private final WorkingTree checkout;
    private final boolean strict;
    private final Progress progress;
    private final Problems problems = new Problems();
    private @Nullable LibraryTree library;
    private LibraryConfig settings = LibraryConfig.DEFAULTS;
    private Inspection inspection = Inspection.NOTHING;
    private Instances instances = Instances.NONE;
    private Map<String, PathDates> dates = Map.of();

    public Survey(Library library, boolean strict, Progress progress) {
        this.progress = progress;
        this.checkout = new WorkingTree(library);
        this.strict = strict;
    }

    /** Empty after reporting that there is no library. */
    public Optional<LibraryTree> open() {
        Optional<LibraryTree> opened = checkout.open(problems);
        opened.ifPresent(tree -> settings = tree.settings());
        return opened;
    }

    /** Checks a part of the library as it is on disk. */
    public Survey inspect(Function<LibraryTree, Selection> selection, History history) {
        try (var helm = new Helm(UserCache.folder("helm"))) {
            return open().map(tree -> inspect(tree, selection.apply(tree), history, helm))
                    .orElse(this);
        }
    }

    /** Checks a part of one state of the library. */
    public Survey inspect(LibraryTree library, Selection selection, History history, Helm helm) {
        return inspect(library, selection, history, Inspection.Checker.afresh(helm), checkout::dates);
    }

    /** The same with the two costly steps supplied, by a run that remembers their results. */
    public Survey inspect(
            LibraryTree library, Selection selection, History history, Inspection.Checker checker, Dating dating) {
        this.library = library;
        settings = switch (history) {
            case NONE, ANY -> library.settings();
            case FULL -> library.settings().with(Rule.GIT_SHALLOW, Rule.Level.ERROR);
            case FOR_GOOD ->
                library.settings().with(Rule.GIT_SHALLOW, Rule.Level.ERROR).with(Rule.GIT_UNREADABLE, Rule.Level.ERROR);
        };
        instances = Instances.read(library, selection, problems);
        Set<String> installed = instances.usable().stream().map(Instance::app).collect(Collectors.toSet());
        List<Inspection.Candidate> candidates = Inspection.discover(
                library,
                library.appNames().stream()
                        .filter(name -> selection.hasApp(name) || installed.contains(name))
                        .toList());
        if (library.appNames().isEmpty()) {
            problems.add(
                    Rule.LIBRARY_EMPTY,
                    Place.of(library.manifests().path()),
                    "the library has no apps",
                    "give each app a folder of its own in here");
        }
        var paths = new ArrayList<String>();
        candidates.forEach(candidate -> candidate
                .folder()
                .ifPresentOrElse(
                        folder -> paths.addAll(List.of(folder.folder().storedPath(), folder.storedMainFile())),
                        () -> paths.add(storedPathOf(candidate.name()))));
        if (history == History.FOR_GOOD) {
            settingsFile().ifPresent(paths::add);
        }
        // The walk through history is one thread's work, so it runs beside the apps' checks.
        var historyProblems = new Problems();
        CompletableFuture<Map<String, PathDates>> walk = history == History.NONE
                ? CompletableFuture.completedFuture(Map.of())
                : CompletableFuture.supplyAsync(() -> dating.dates(paths, historyProblems));
        var done = new AtomicInteger();
        inspection = Inspection.of(library, candidates, instances.usable(), (candidate, installations) -> {
            Optional<Inspection.Entry> entry = checker.check(candidate, installations);
            progress.update("Checking apps", done.incrementAndGet(), candidates.size());
            return entry;
        });
        if (selection.everything()) {
            checkVariables(library, checker);
        }
        dates = walk.join();
        problems.addAll(historyProblems.list());
        return this;
    }

    public Survey inspectAll(History history) {
        return inspect(library -> Selection.ALL, history);
    }

    public WorkingTree checkout() {
        return checkout;
    }

    public LibraryConfig settings() {
        return settings;
    }

    /** Those of the library as a whole, to which a run adds its own. */
    public Problems problems() {
        return problems;
    }

    public List<DatedApp> apps() {
        return inspection.apps().stream().map(this::dated).toList();
    }

    /** Only after an inspection. */
    public Snapshot snapshot(Selection scope) {
        return Snapshots.of(requireNonNull(library), scope, inspection, instances);
    }

    /** Only for a library that is valid. */
    public PublishCandidate offer() throws IOException {
        return PublishCandidateFactory.of(
                requireNonNull(library),
                settings,
                inspection.apps(),
                this::dated,
                path -> datesOf(path).changed(),
                checkout);
    }

    public Report report() {
        return report(List.of());
    }

    public Report report(List<Diagnostic> more) {
        var diagnostics = new ArrayList<>(settings.rules().toDiagnostics(null, problems));
        diagnostics.addAll(inspection.diagnostics());
        diagnostics.addAll(more);
        return new Report(inspection.folders(), diagnostics, strict);
    }

    /** An app that could not be read may take any name. */
    private void checkVariables(LibraryTree library, Inspection.Checker checker) {
        var reported = new Problems();
        List<Set<String>> taken = Stream.concat(
                        inspection.apps().stream()
                                .map(entry -> entry.checked().app())
                                .filter(App::variablesKnown)
                                .map(UnusedVariablesRule::takenBy),
                        checker.variablesOfPassedOver().stream())
                .toList();
        if (taken.size() == inspection.folders()) {
            UnusedVariablesRule.check(
                    taken,
                    library.environmentNames(reported).stream()
                            .flatMap(name -> library.environment(name, reported).stream())
                            .map(EnvironmentFolder::environment)
                            .toList(),
                    problems);
        }
    }

    private Optional<String> settingsFile() {
        return FolderReader.yamlName(requireNonNull(library).root(), "appfeed");
    }

    private String storedPathOf(String app) {
        return Storage.join(requireNonNull(library).manifests().storedPath(), app);
    }

    private DatedApp dated(Inspection.Entry app) {
        return new DatedApp(app.checked(), app.folder().datesIn(dates));
    }

    private PathDates datesOf(String path) {
        return dates.getOrDefault(path, PathDates.UNKNOWN);
    }
}
