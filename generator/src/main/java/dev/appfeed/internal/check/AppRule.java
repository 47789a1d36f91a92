package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Problems;
import java.util.List;

/** A rule over one app of any kind, with the instances of it that are being checked. */
@FunctionalInterface
public interface AppRule {
    void check(App app, List<Instance> instances, Problems problems);
}
