package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A template rendered once. Its nodes and problems point into the template, not into its output.
 *
 * @param document null if the output is not YAML
 * @param whole false if a statement failed, so that parts may be missing
 */
public record AssembledPod(@Nullable Node document, boolean whole, List<Problem> problems) {
    /** The Pod's {@code hostNetwork}, if it is there and true. */
    public Optional<Scalar> hostNetwork() {
        return document instanceof Mapping pod
                ? pod.mapping("spec")
                        .flatMap(spec -> spec.scalar("hostNetwork"))
                        .filter(Scalar::isTrue)
                : Optional.empty();
    }
}
