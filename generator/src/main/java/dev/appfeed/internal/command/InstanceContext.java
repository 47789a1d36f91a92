package dev.appfeed.internal.command;

import dev.appfeed.api.Library;
import dev.appfeed.api.Report;
import dev.appfeed.api.Values;
import dev.appfeed.internal.check.AppChecker;
import dev.appfeed.internal.library.CommandValues;
import dev.appfeed.internal.library.EnvironmentFolder;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.Environment;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.pipeline.Session;
import dev.appfeed.internal.pipeline.WorkingTree;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.RuleLevels;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a command about one instance works on. It reads that instance, its environment and its app, and no other. */
final class InstanceContext {
    /** An instance with its app; {@code folder} is null if it is in no environment. */
    record Loaded(App app, Instance instance, @Nullable EnvironmentFolder folder) {}

    private final WorkingTree workingTree;
    private final Problems problems = new Problems();
    private final Session session;
    private RuleLevels rules = RuleLevels.DEFAULTS;
    private @Nullable String appName;

    InstanceContext(Library library, Session session) {
        this.session = session;
        this.workingTree = new WorkingTree(library);
    }

    Problems problems() {
        return problems;
    }

    List<Assignment> read(Values values, Assignment.Layer layer) {
        return CommandValues.read(values, layer, workingTree::shown, problems);
    }

    /** An instance of an environment or, if it has none of that name or there is no environment, an app. */
    Optional<Loaded> load(@Nullable String environment, String name) {
        return workingTree.open(problems).flatMap(library -> {
            rules = library.settings().rules();
            if (environment == null || environment.equals(Environment.PREVIEW.name())) {
                return library.requireApp(name, session.kinds(), problems)
                        ? withApp(library, Instance.of(name, Environment.PREVIEW), null)
                        : Optional.empty();
            }
            return library.environment(environment, problems)
                    .filter(folder -> exists(library, folder, name))
                    .flatMap(folder -> folder.instance(name, problems)
                            .filter(instance -> library.requireAppOf(instance, session.kinds(), problems))
                            .flatMap(instance -> withApp(library, instance, folder)));
        });
    }

    /** Reports that an environment has no instance of that name. */
    void reportNoInstance(EnvironmentFolder folder, String name) {
        problems.add(
                Rule.LIBRARY_UNKNOWN_INSTANCE,
                Place.of(folder.folder().path()),
                "the environment has no instance " + Messages.quoted(name),
                Messages.suggest(
                        name, folder.instanceNames(), "create " + name + ".yml in here, with a line `app: NAME`"));
    }

    /** Checks and renders the instance, unless its values are already known to be wrong. */
    Optional<Rendering> render(App app, ResolvedInstance resolved) {
        var check = new AppChecker(app, List.of(resolved.instance()), session.rules(), session.helm(), problems);
        return resolved.real() && !report().succeeded() ? Optional.empty() : check.render(resolved);
    }

    Report report() {
        return report(problem -> true);
    }

    Report report(Predicate<Problem> relevant) {
        var shown = new Problems();
        problems.list().stream().filter(relevant).forEach(shown::add);
        return new Report(appName == null ? 0 : 1, rules.toDiagnostics(appName, shown), false);
    }

    private boolean exists(LibraryTree library, EnvironmentFolder folder, String name) {
        boolean exists =
                folder.instanceNames().contains(name) || library.appNames().contains(name);
        if (!exists) {
            reportNoInstance(folder, name);
        }
        return exists;
    }

    private Optional<Loaded> withApp(LibraryTree library, Instance instance, @Nullable EnvironmentFolder folder) {
        appName = instance.app();
        return library.app(instance.app(), session.kinds(), problems)
                .flatMap(app -> app.read(session.helm(), problems))
                .map(app -> new Loaded(app, instance, folder));
    }
}
