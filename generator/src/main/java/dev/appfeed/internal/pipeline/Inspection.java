package dev.appfeed.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.internal.check.AppChecker;
import dev.appfeed.internal.check.CheckedApp;
import dev.appfeed.internal.check.LibraryRules;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.library.AppFolder;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Problems;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A library, read and checked. Apps are independent, so they are handled in parallel.
 *
 * @param apps sorted by name; fit for output only if no diagnostic is an error
 * @param candidates every name that was looked at, readable or not
 */
public record Inspection(List<Entry> apps, List<Candidate> candidates, List<Diagnostic> diagnostics) {
    static final Inspection NOTHING = new Inspection(List.of(), List.of(), List.of());

    /** An app and the folder that it came from. */
    public record Entry(AppFolder folder, CheckedApp checked) {}

    /** One name in the manifests folder, with the problems found under it so far. */
    public record Candidate(String name, Optional<AppFolder> folder, Problems problems) {}

    /** Reads and checks one app with its instances, and adds to its problems. Called from several threads. */
    @FunctionalInterface
    public interface Checker {
        Optional<Entry> check(Candidate candidate, List<Instance> instances);

        /** For each valid app that it did not read, the names that the app takes from an environment. */
        default List<Set<String>> variablesOfPassedOver() {
            return List.of();
        }

        static Checker afresh(Helm helm) {
            return (candidate, instances) -> Inspection.check(candidate, instances, helm);
        }
    }

    static List<Candidate> discover(LibraryTree library, List<String> names) {
        return names.parallelStream()
                .map(name -> {
                    var problems = new Problems();
                    return new Candidate(name, library.app(name, problems), problems);
                })
                .toList();
    }

    static Inspection of(LibraryTree library, List<Candidate> candidates, List<Instance> instances, Checker checker) {
        Map<String, List<Instance>> byApp = instances.stream().collect(Collectors.groupingBy(Instance::app));
        List<Entry> apps = candidates.parallelStream()
                .flatMap(
                        candidate -> checker.check(candidate, byApp.getOrDefault(candidate.name(), List.of())).stream())
                .toList();
        Map<String, Problems> problems =
                candidates.stream().collect(Collectors.toMap(Candidate::name, Candidate::problems));
        LibraryRules.check(
                apps.stream().map(Entry::checked).toList(),
                instances,
                library.appNames(),
                app -> requireNonNull(problems.get(app)));
        List<Diagnostic> diagnostics = candidates.stream()
                .flatMap(candidate ->
                        library.settings().rules().toDiagnostics(candidate.name(), candidate.problems()).stream())
                .toList();
        return new Inspection(apps, candidates, diagnostics);
    }

    /** How many app folders there were, readable or not. */
    int folders() {
        return (int) candidates.stream()
                .filter(candidate -> candidate.folder().isPresent())
                .count();
    }

    private static Optional<Entry> check(Candidate candidate, List<Instance> instances, Helm helm) {
        Problems problems = candidate.problems();
        return candidate
                .folder()
                .flatMap(folder -> folder.read(helm, problems)
                        .map(app -> new Entry(folder, new AppChecker(app, helm, problems).all(instances))));
    }
}
