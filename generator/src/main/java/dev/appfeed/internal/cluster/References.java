package dev.appfeed.internal.cluster;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;

/** Looks a name up among those that it may refer to. */
final class References {
    private References() {}

    /** Whether none of them is the name, and no placeholder could make one so. */
    static boolean leadsNowhere(Scalar name, List<Scalar> targets, Deployed deployed) {
        return targets.stream().noneMatch(target -> target.text().equals(name.text()))
                && deployed.isKnown(name)
                && targets.stream().allMatch(deployed::isKnown);
    }

    static String suggest(Scalar name, List<Scalar> targets, String otherwise) {
        return Messages.suggest(name.text(), targets.stream().map(Scalar::text).toList(), otherwise);
    }
}
