package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Problems;

/** A rule over one instance. A review tells an instance that breaks it from the app's other instances. */
@FunctionalInterface
public interface InstanceRule {
    void check(App app, Instance instance, Problems problems);
}
