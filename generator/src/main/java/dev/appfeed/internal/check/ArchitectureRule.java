package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.Objects;

/** An app must run on the architecture of the environment that it is installed in. */
final class ArchitectureRule implements InstanceRule {
    @Override
    public void check(App app, Instance instance, Problems problems) {
        Scalar wanted = instance.environment().architecture();
        if (wanted != null
                && !app.architectures().isEmpty()
                && !app.architectures().contains(wanted.text())) {
            problems.add(
                    Rule.INSTANCE_ARCHITECTURE,
                    Objects.requireNonNullElse(instance.at(), wanted.span()),
                    app.name() + " runs on " + Messages.oneOf(app.architectures()) + ", but "
                            + instance.environment().name() + " is " + wanted.text(),
                    "add " + wanted.text()
                            + " to the app's architectures if its images have it, or install it elsewhere");
        }
    }
}
