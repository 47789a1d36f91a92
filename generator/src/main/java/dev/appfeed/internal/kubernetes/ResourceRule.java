package dev.appfeed.internal.kubernetes;

import dev.appfeed.internal.problem.Problems;

/** A rule over one rendered resource. Secrets in the resource are placeholders, so a message may quote any value. */
@FunctionalInterface
public interface ResourceRule {
    void check(KubernetesResource resource, Problems problems);
}
