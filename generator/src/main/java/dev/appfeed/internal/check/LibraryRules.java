package dev.appfeed.internal.check;

import static java.util.Objects.requireNonNull;

import dev.appfeed.internal.kind.helm.ChartRecipe;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Dependency;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules that look at several apps together. */
public final class LibraryRules {
    private LibraryRules() {}

    /** {@code problemsOf} gives the problems of an app by its name; {@code names} are all of the library's. */
    public static void check(
            List<CheckedApp> apps,
            List<Instance> instances,
            List<String> names,
            Function<String, Problems> problemsOf) {
        NameClashRule.check(apps, problemsOf);
        var chartOwners = new HashMap<String, String>();
        for (App app : apps.stream().map(CheckedApp::app).toList()) {
            Problems problems = problemsOf.apply(app.name());
            checkDependencies(app, names, problems);
            if (app.recipe() instanceof ChartRecipe recipe) {
                String owner = chartOwners.putIfAbsent(recipe.chart().name(), app.name());
                if (owner != null) {
                    Place at = recipe.chart()
                            .metadata()
                            .scalar("name")
                            .orElseThrow()
                            .span();
                    problems.add(
                            Rule.CHART_NAME_CLASH,
                            at,
                            "the chart of " + owner + " has this name too, and a Helm repository has room for one",
                            "name each chart after its folder");
                }
                if (recipe.platform().singleton()) {
                    checkSingleton(app, instances, problems);
                }
            }
        }
    }

    /** The names that an app takes for itself. These rules say nothing of two apps that share none. */
    public static Set<String> claims(CheckedApp checked) {
        Stream<String> chart = checked.app().recipe() instanceof ChartRecipe recipe
                ? Stream.of(recipe.chart().name())
                : Stream.empty();
        return Stream.concat(
                        chart,
                        checked.renderings().stream()
                                .flatMap(NameClashRule::claims)
                                .map(String::valueOf))
                .collect(Collectors.toSet());
    }

    private static void checkDependencies(App app, List<String> names, Problems problems) {
        for (Dependency dependency : app.dependencies()) {
            if (dependency.type().equals(Dependency.APPLICATION)
                    && Collections.binarySearch(names, dependency.name()) < 0) {
                problems.add(
                        Rule.APP_DEPENDENCY,
                        dependency.at(),
                        "the application " + Messages.quoted(dependency.name()) + " is not in this library",
                        Messages.suggest(
                                dependency.name(),
                                names.stream()
                                        .filter(name -> !name.equals(app.name()))
                                        .toList(),
                                "add it, or make sure that users can get it elsewhere"));
            }
        }
    }

    private static void checkSingleton(App app, List<Instance> instances, Problems problems) {
        var first = new HashMap<String, Instance>();
        for (Instance instance : instances) {
            Instance other = instance.app().equals(app.name())
                    ? first.putIfAbsent(instance.environment().name(), instance)
                    : null;
            if (other != null) {
                problems.add(
                        Rule.INSTANCE_SINGLETON,
                        requireNonNull(instance.at()),
                        "an environment can have only one instance of " + app.name() + ", and " + other.id()
                                + " is one",
                        "remove one of the two");
            }
        }
    }
}
