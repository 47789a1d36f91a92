package dev.appfeed.internal.pipeline;

import dev.appfeed.api.Library;
import dev.appfeed.api.Progress;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.library.EnvironmentFolder;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.storage.watch.ChangedPaths;
import dev.appfeed.internal.storage.watch.WatchedFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Surveys a library after each change, and checks again only the apps whose files or instances have changed. */
public final class LiveSurvey {
    /** No event tells of a commit, so git is asked this often. */
    private static final Duration HISTORY_PAUSE = Duration.ofSeconds(1);

    /** What checking an app gave, and from which folder and files on disk. */
    private record Checked(
            List<Path> sources, List<String> instances, Optional<Inspection.Entry> entry, List<Problem> problems) {}

    private final Library library;
    private final WorkingTree checkout;
    private final WatchedFiles files;
    private final Inspection.Checker checker;
    private final LiveDates dates;
    private final Map<String, Checked> checked = new ConcurrentHashMap<>();

    public LiveSurvey(Library library, WatchedFiles files, Helm helm) {
        this.library = library;
        this.files = files;
        this.checker = Inspection.Checker.afresh(helm);
        this.checkout = new WorkingTree(library);
        this.dates = new LiveDates(checkout);
    }

    /** The whole library as it is now; with no library, one that only reports that. */
    public Survey take() {
        var survey = new Survey(library, false, Progress.NONE);
        checkout.open(files::storage, survey.problems()).ifPresent(tree -> {
            Map<String, Path> environments = environmentFolders(tree);
            survey.inspect(
                    tree,
                    Selection.ALL,
                    Survey.History.ANY,
                    (candidate, instances) -> check(candidate, instances, environments),
                    dates);
        });
        return survey;
    }

    /** Waits until another survey might differ. */
    public void awaitChange() throws InterruptedException {
        long askedAt = System.nanoTime();
        while (true) {
            ChangedPaths changes = files.await(HISTORY_PAUSE);
            if (!changes.isEmpty()) {
                checked.values().removeIf(app -> app.sources().stream().anyMatch(changes::touch));
                return;
            }
            if (System.nanoTime() - askedAt >= HISTORY_PAUSE.toNanos()) {
                askedAt = System.nanoTime();
                if (dates.forgetIfOutdated()) {
                    return;
                }
            }
        }
    }

    private Optional<Inspection.Entry> check(
            Inspection.Candidate candidate, List<Instance> instances, Map<String, Path> environments) {
        if (candidate.folder().isEmpty()) {
            return Optional.empty();
        }
        var sources = new ArrayList<Path>();
        sources.add(checkout.top().resolve(candidate.folder().get().folder().storedPath()));
        for (Instance instance : instances) {
            Path folder = environments.getOrDefault(instance.environment().name(), library.root());
            EnvironmentFolder.filesOf(instance).forEach(file -> sources.add(folder.resolve(file)));
        }
        List<String> ids = instances.stream().map(Instance::id).toList();
        Checked known = checked.get(candidate.name());
        if (known == null
                || !known.sources().equals(sources)
                || !known.instances().equals(ids)) {
            Optional<Inspection.Entry> entry = checker.check(candidate, instances);
            known = new Checked(sources, ids, entry, candidate.problems().list());
            checked.put(candidate.name(), known);
        }
        candidate.problems().addAll(known.problems());
        return known.entry();
    }

    /** Where each environment is, past any link. */
    private Map<String, Path> environmentFolders(LibraryTree tree) {
        var folders = new HashMap<String, Path>();
        var reportedLater = new Problems();
        for (String name : tree.environmentNames(reportedLater)) {
            tree.environment(name, reportedLater)
                    .ifPresent(found -> folders.put(
                            name, library.root().resolve(found.folder().storedPath())));
        }
        return folders;
    }
}
