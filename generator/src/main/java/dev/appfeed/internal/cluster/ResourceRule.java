package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Problems;

/** A rule over one rendered resource. It may judge and quote only the values that the deployment says are known. */
@FunctionalInterface
public interface ResourceRule {
    void check(KubernetesResource resource, Deployed deployed, Problems problems);
}
