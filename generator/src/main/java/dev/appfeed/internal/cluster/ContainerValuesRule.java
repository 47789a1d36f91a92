package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import java.util.List;

/** The commonest things in a container that have the right type, but that Kubernetes refuses all the same. */
public final class ContainerValuesRule implements ResourceRule {
    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        if (!resource.isCustom()) {
            resource.containers().forEach(container -> check(container, deployed, problems));
        }
    }

    private static void check(Mapping container, Deployed deployed, Problems problems) {
        Rule rule = Rule.POD_VALUE;
        Required.field(container, "name", rule, problems);
        Required.field(container, "image", rule, problems);
        deployed.known(container, "image").ifPresent(image -> Format.IMAGE.check(image, "image", rule, problems));
        Required.oneOf(
                container, "imagePullPolicy", List.of("Always", "IfNotPresent", "Never"), rule, deployed, problems);
        container.mappings("env").forEach(variable -> Required.field(variable, "name", rule, problems));
        container.mappings("volumeMounts").forEach(mount -> Required.field(mount, "mountPath", rule, problems));
        for (Mapping port : container.mappings("ports")) {
            Required.field(port, "containerPort", rule, problems);
            Required.oneOf(port, "protocol", Ports.PROTOCOLS, rule, deployed, problems);
            Ports.checkNumber(port, "containerPort", 1, rule, deployed, problems);
            Ports.checkNumber(port, "hostPort", 0, rule, deployed, problems);
        }
        Ports.requestsTo(container).forEach(request -> Ports.checkNumber(request, "port", 1, rule, deployed, problems));
    }
}
