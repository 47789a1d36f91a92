package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.List;

/** A Service must have a known type and valid ports. */
public final class ServiceRule implements ResourceRule {
    private static final List<String> TYPES = List.of("ClusterIP", "NodePort", "LoadBalancer", "ExternalName");

    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        if (!resource.isService()) {
            return;
        }
        Rule rule = Rule.RESOURCE_VALUE;
        Mapping spec = resource.body().mapping("spec").orElse(Nodes.EMPTY);
        Required.oneOf(spec, "type", TYPES, rule, deployed, problems);
        List<Mapping> ports = resource.servicePorts();
        if (ports.isEmpty()
                && Nodes.scalars(spec).allMatch(deployed::isKnown)
                && !Nodes.text(spec, "type").equals("ExternalName")
                && !Nodes.text(spec, "clusterIP").equals("None")
                && Nodes.items(spec, "clusterIPs").isEmpty()) {
            problems.add(
                    rule,
                    resource.at(),
                    "this Service has no port",
                    "list one under `ports`, or set `clusterIP: None`");
        }
        for (Mapping port : ports) {
            Required.field(port, "port", rule, problems);
            Required.oneOf(port, "protocol", Ports.PROTOCOLS, rule, deployed, problems);
            Ports.checkNumber(port, "port", 1, rule, deployed, problems);
            Ports.checkNumber(port, "targetPort", 0, rule, deployed, problems);
            Ports.checkNumber(port, "nodePort", 0, rule, deployed, problems);
            if (ports.size() > 1 && Nodes.text(port, "name").isEmpty()) {
                problems.add(
                        rule, port.span(), "this is one of several ports, but has no name", "give each port a `name`");
            }
        }
    }
}
