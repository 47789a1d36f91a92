package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A port that an Ingress leads to must be one of the Service's, if the app itself renders that. */
public final class IngressBackendRule implements ResourceRule {
    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        if (resource.isCustom() || !resource.kind().equals("Ingress")) {
            return;
        }
        Stream.concat(
                        Nodes.at(resource.body(), "spec.defaultBackend.service").stream(),
                        Nodes.items(resource.body(), "spec.rules").stream()
                                .flatMap(rule -> Nodes.items(rule, "http.paths").stream())
                                .flatMap(path -> Nodes.at(path, "backend.service").stream()))
                .forEach(backend -> {
                    List<Mapping> ports = deployed.known(backend, "name").stream()
                            .flatMap(name -> deployed.beside(resource, "Service", name).stream())
                            .flatMap(service -> service.servicePorts().stream())
                            .toList();
                    check(Nodes.scalar(backend, "port.number"), ports, "port", deployed, problems);
                    check(Nodes.scalar(backend, "port.name"), ports, "name", deployed, problems);
                });
    }

    private static void check(
            Optional<Scalar> wanted, List<Mapping> ports, String field, Deployed deployed, Problems problems) {
        List<Scalar> offered =
                ports.stream().flatMap(port -> port.scalar(field).stream()).toList();
        // AWS's load balancer controller takes this name to mean that an annotation has the backend.
        wanted.filter(port -> !ports.isEmpty() && !port.text().equals("use-annotation"))
                .filter(port -> References.leadsNowhere(port, offered, deployed))
                .ifPresent(port -> problems.add(
                        Rule.RESOURCE_REFERENCE,
                        port.span(),
                        "the Service that this leads to has no port " + Messages.quoted(port.text()),
                        "use the `" + field + "` of one of the Service's ports"));
    }
}
