package dev.appfeed.internal.check;

import dev.appfeed.internal.kind.helm.ChartRecipe;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.Environment;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Some app of the library must take each name under an environment's {@code variables}. */
public final class UnusedVariablesRule {
    /** Olares fills the values that it injects from these, whether or not an app declares them. */
    private static final String OLARES_PREFIX = "OLARES_SYSTEM_";

    private UnusedVariablesRule() {}

    /** The names that an app takes. */
    public static Set<String> takenBy(App app) {
        var taken = new TreeSet<String>();
        // An automatic variable's name is no slip, though its value is not taken.
        app.variables()
                .forEach(variable -> taken.add(variable.inherits() == null ? variable.name() : variable.inherits()));
        app.platform().supplied().forEach(own -> taken.add(own.variable().name()));
        if (app.recipe() instanceof ChartRecipe chart && chart.platform().olares() != null) {
            taken.add(OLARES_PREFIX);
        }
        return taken;
    }

    /** {@code byApp} must have what each app of the library takes. */
    public static void check(List<Set<String>> byApp, List<Environment> environments, Problems problems) {
        Set<String> taken = byApp.stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
        boolean olares = taken.remove(OLARES_PREFIX);
        for (Environment environment : environments) {
            for (Assignment given : environment.variables()) {
                if (!taken.contains(given.name()) && !(olares && given.name().startsWith(OLARES_PREFIX))) {
                    problems.add(
                            Rule.VALUE_UNUSED,
                            given.key(),
                            "no app of the library takes " + Messages.name(given.name(), given.key()),
                            Messages.suggest(given.name(), taken, "remove it"));
                }
            }
        }
    }
}
