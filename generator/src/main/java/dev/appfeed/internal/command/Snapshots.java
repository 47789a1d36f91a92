package dev.appfeed.internal.command;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Severity;
import dev.appfeed.internal.check.CheckedApp;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.pipeline.Inspection;
import dev.appfeed.internal.pipeline.Instances;
import dev.appfeed.internal.pipeline.Selection;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.RuleLevels;
import dev.appfeed.internal.review.Snapshot;
import dev.appfeed.internal.syntax.FolderReader;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a checked part of a library into what a review compares. */
public final class Snapshots {
    private Snapshots() {}

    public static Snapshot of(LibraryTree library, Selection scope, Inspection inspection, Instances instances) {
        RuleLevels rules = library.settings().rules();
        Map<String, Inspection.Entry> read = inspection.apps().stream()
                .collect(Collectors.toMap(entry -> entry.folder().name(), entry -> entry));
        var apps = new TreeMap<String, Snapshot.AppState>();
        for (Inspection.Candidate candidate : inspection.candidates()) {
            Inspection.Entry entry = read.get(candidate.name());
            var own = new ArrayList<>(candidate.problems().list());
            if (entry != null) {
                entry.checked().instanceProblems().values().forEach(own::removeAll);
            }
            Diagnostic error = firstError(rules, candidate.name(), own);
            // An app whose description is not even YAML is all blanks, which would pass for changes.
            if (entry != null && (entry.checked().app().variablesKnown() || error == null)) {
                String version = entry.checked().app().version();
                // Clashes are between things that were all read.
                boolean sound = own.stream()
                        .noneMatch(problem -> problem.rule().defaultLevel() == Rule.Level.FATAL
                                && !problem.rule().id().startsWith("instance."));
                apps.put(
                        candidate.name(),
                        new Snapshot.AppState(
                                entry.checked(),
                                scope.hasApp(candidate.name()),
                                library.settings().retention().withdrawnOf(candidate.name()).stream()
                                        .anyMatch(wish -> wish.version().equals(version)),
                                sound,
                                error,
                                () -> entry.folder().versionAt(entry.checked().app())));
            } else if (error != null) {
                apps.put(
                        candidate.name(),
                        new Snapshot.AppState(
                                null,
                                scope.hasApp(candidate.name()),
                                false,
                                false,
                                error,
                                () -> Place.of(error.file())));
            }
        }
        var states = new TreeMap<String, Snapshot.InstanceState>();
        instances
                .selected()
                .forEach((id, stored) -> states.put(id, instance(id, stored, apps.get(stored.app()), rules)));
        Optional<String> file = FolderReader.yamlName(library.root(), "appfeed");
        Node settings = file.isEmpty()
                ? Snapshot.EMPTY.settings()
                : new FolderReader(library.root(), new Problems())
                        .text(file.get())
                        .flatMap(text -> YamlReader.read(text, new Problems()))
                        .orElse(null);
        return new Snapshot(apps, states, settings);
    }

    private static Snapshot.InstanceState instance(
            String id, Instances.Stored stored, Snapshot.@Nullable AppState app, RuleLevels rules) {
        Diagnostic error = firstError(rules, null, stored.problems());
        CheckedApp checked = app == null ? null : app.checked();
        Rendering rendered = null;
        if (checked != null) {
            rendered = checked.renderings().stream()
                    .filter(one -> one.instance().id().equals(id))
                    .findFirst()
                    .orElse(null);
            error = error != null
                    ? error
                    : firstError(rules, stored.app(), checked.instanceProblems().getOrDefault(id, List.of()));
        }
        // `render` refuses every instance of an app that has an error.
        return new Snapshot.InstanceState(stored.app(), rendered, error == null && app != null ? app.error() : error);
    }

    private static @Nullable Diagnostic firstError(RuleLevels rules, @Nullable String app, List<Problem> found) {
        var problems = new Problems();
        problems.addAll(found);
        return rules.toDiagnostics(app, problems).stream()
                .filter(diagnostic -> diagnostic.severity() == Severity.ERROR)
                .findFirst()
                .orElse(null);
    }
}
