package dev.appfeed.internal.check;

import static java.util.Objects.requireNonNull;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import java.util.HashMap;
import java.util.List;

/** Where its platform says so, an environment can have only one instance of an app. */
final class SingletonRule implements AppRule {
    @Override
    public void check(App app, List<Instance> instances, Problems problems) {
        var first = new HashMap<String, Instance>();
        for (Instance instance : instances) {
            Instance other = first.putIfAbsent(instance.environment().name(), instance);
            if (other != null && app.platform().singleton()) {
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
