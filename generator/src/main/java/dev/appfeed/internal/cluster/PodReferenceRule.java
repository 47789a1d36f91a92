package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.stream.Stream;

/** A container's mounts must name volumes of its pod, and its probes and hooks ports of its own. */
public final class PodReferenceRule implements ResourceRule {
    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        if (resource.isCustom()) {
            return;
        }
        List<Scalar> volumes = Stream.concat(
                        resource.podItems("volumes").stream().flatMap(volume -> volume.scalar("name").stream()),
                        Nodes.items(resource.body(), "spec.volumeClaimTemplates").stream()
                                .flatMap(claim -> Nodes.scalar(claim, "metadata.name").stream()))
                .toList();
        resource.containers().forEach(container -> {
            Stream.of("volumeMounts", "volumeDevices")
                    .flatMap(list -> container.mappings(list).stream())
                    .flatMap(mount -> mount.scalar("name").stream())
                    .filter(name -> References.leadsNowhere(name, volumes, deployed))
                    .forEach(name -> problems.add(
                            Rule.POD_VOLUME,
                            name.span(),
                            "the Pod has no volume of this name to mount",
                            References.suggest(name, volumes, "declare it under `spec.volumes`")));
            List<Scalar> ports = Ports.namesIn(container).toList();
            Ports.requestsTo(container)
                    .flatMap(request -> request.scalar("port").stream())
                    .filter(port -> Ports.isName(port) && References.leadsNowhere(port, ports, deployed))
                    .forEach(port -> problems.add(
                            Rule.RESOURCE_REFERENCE,
                            port.span(),
                            "the container has no port named " + Messages.quoted(port.text()),
                            References.suggest(
                                    port, ports, "give one of its `ports` that name, or write the number, unquoted")));
        });
    }
}
