package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.PodRecipe;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Wording;
import dev.appfeed.internal.values.Preview;
import dev.appfeed.internal.values.ValueRules;

/** Runs every rule on one app. */
public final class AppCheck {
    private AppCheck() {}

    public static CheckedApp run(App app, Problems problems) {
        app.variables().forEach(variable -> checkDefault(variable, problems));
        return PodCheck.run(app, (PodRecipe) app.recipe(), Preview.settings(app), problems);
    }

    /** A literal default must pass its own type and regexp. */
    private static void checkDefault(Variable variable, Problems problems) {
        if (variable.sound() && variable.defaultValue() instanceof Default.Literal literal) {
            String subject = "the default of " + Wording.quoted(variable.name());
            ValueRules.check(
                            variable,
                            literal.text(),
                            subject,
                            Rule.VARIABLE_DEFAULT,
                            literal.written().span())
                    .ifPresent(problems::add);
        }
    }
}
