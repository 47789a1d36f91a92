package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.util.List;

/**
 * {@code workloadReplicas}: how many pods Olares gives each workload.
 *
 * @param declared whether the manifest has the section
 */
record Replicas(boolean declared, List<Count> counts) {
    /** One workload's number. */
    record Count(String workload, int replicas, Span at) {}

    static Replicas read(Fields document) {
        return new Replicas(
                document.map("workloadReplicas").isPresent(),
                document.entriesOf("workloadReplicas").stream()
                        .map(field -> new Count(
                                field.name(),
                                field.integer(0, Integer.MAX_VALUE, Rule.OLARES_FIELD)
                                        .orElse(1),
                                field.key()))
                        .toList());
    }
}
