package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.ChartRecipe;
import dev.appfeed.internal.model.Environment;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Wording;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Some app of the library must take each name under an environment's {@code variables}. */
public final class UnusedVariablesRule {
    /** Olares fills the values that it injects from these, whether or not an app declares them. */
    private static final String OLARES_PREFIX = "OLARES_SYSTEM_";

    private UnusedVariablesRule() {}

    /** {@code apps} must be all of the library's. */
    public static void check(List<App> apps, List<Environment> environments, Problems problems) {
        if (!apps.stream().allMatch(App::variablesKnown)) {
            return;
        }
        Set<String> taken = new TreeSet<>();
        for (App app : apps) {
            for (Variable variable : app.variables()) {
                // An automatic variable's name is no slip, though its value is not taken.
                taken.add(variable.inherits() == null ? variable.name() : variable.inherits());
            }
            app.platform().supplied().forEach(own -> taken.add(own.variable().name()));
        }
        boolean olares = apps.stream()
                .anyMatch(app -> app.recipe() instanceof ChartRecipe chart
                        && chart.platform().olares() != null);
        for (Environment environment : environments) {
            for (Assignment given : environment.variables()) {
                if (!taken.contains(given.name()) && !(olares && given.name().startsWith(OLARES_PREFIX))) {
                    problems.add(
                            Rule.VALUE_UNUSED,
                            given.key(),
                            "no app of the library takes " + Wording.name(given.name(), given.key()),
                            Wording.suggest(given.name(), taken, "remove it"));
                }
            }
        }
    }
}
