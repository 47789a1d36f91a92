package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.helm.HelmResult;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Rule;

/** What is said of a failure of Helm that is the same whatever it was asked to render. */
public final class HelmProblems {
    private HelmProblems() {}

    public static Problem unavailable(HelmResult.Failure failure, Place at) {
        return new Problem(
                Rule.CHART_UNAVAILABLE,
                at,
                failure.message(),
                "charts need this platform's Helm library and a writable temporary folder; pod apps need neither");
    }
}
