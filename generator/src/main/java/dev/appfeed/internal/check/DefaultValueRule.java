package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.values.ValueRules;
import java.util.List;
import java.util.Optional;

/** A literal default must pass its variable's type and regexp. */
final class DefaultValueRule implements AppRule {
    @Override
    public void check(App app, List<Instance> instances, Problems problems) {
        for (Variable variable : app.variables()) {
            if (variable.sound() && variable.defaultValue() instanceof Default.Literal literal) {
                String subject = "the default of " + Messages.quoted(variable.name());
                Optional<Problem> found = ValueRules.check(
                        variable,
                        literal.text(),
                        subject,
                        app.platform().invalidDefault(),
                        literal.written().span());
                found.ifPresent(problems::add);
                // Each such regexp costs the whole limit, and the app has failed anyway.
                if (found.filter(problem -> problem.rule() == Rule.LIMIT_REGEXP).isPresent()) {
                    return;
                }
            }
        }
    }
}
