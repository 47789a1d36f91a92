package dev.appfeed.internal.review;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the addresses that stop answering. */
final class Addresses {
    private Addresses() {}

    static Stream<Verdict.Reason> lost(RenderedApp before, RenderedApp after) {
        var found = new ArrayList<Verdict.Reason>();
        before.resources().forEach((id, was) -> {
            if (was.kind().equals("Service") && !was.isHook()) {
                service(was, after.resources().get(id), found);
            }
        });
        Set<String> hosts = hosts(after).collect(Collectors.toSet());
        hosts(before)
                .filter(host -> !hosts.contains(host)
                        && !hosts.contains("*")
                        && !hosts.contains(host.replaceFirst("^[^.]*", "*")))
                .forEach(host ->
                        found.add(Verdict.Type.ADDRESS_REMOVED.because("the host {} is no longer served", host)));
        Set<String> ports = hostPorts(after).collect(Collectors.toSet());
        hostPorts(before)
                .filter(port -> !ports.contains(port))
                .forEach(port -> found.add(
                        Verdict.Type.ADDRESS_REMOVED.because("it no longer listens on {} of the host", port)));
        return found.stream();
    }

    private static void service(KubernetesResource was, @Nullable KubernetesResource now, List<Verdict.Reason> found) {
        if (now == null) {
            if (!was.isKept()) {
                found.add(Verdict.Type.ADDRESS_REMOVED.because("the Service {} is gone", was.name()));
            }
            return;
        }
        for (String key : List.of("port", "nodePort")) {
            List<String> kept = ports(now, key);
            // Kubernetes keeps a node port that is merely no longer named.
            ports(was, key).stream()
                    .filter(port -> !kept.contains(port) && (key.equals("port") || !kept.isEmpty()))
                    .forEach(port -> found.add(Verdict.Type.ADDRESS_REMOVED.because(
                            "the Service {} no longer has the port {}", was.name(), port)));
        }
        if (isExternal(was) && !isExternal(now)) {
            found.add(Verdict.Type.ADDRESS_REMOVED.because(
                    "the Service {} can no longer be reached from outside the cluster", was.name()));
        }
    }

    static boolean isExternal(KubernetesResource service) {
        return Nodes.text(service.body(), "spec.type").matches("NodePort|LoadBalancer")
                || !Nodes.items(service.body(), "spec.externalIPs").isEmpty();
    }

    private static List<String> ports(KubernetesResource service, String key) {
        return Nodes.items(service.body(), "spec.ports").stream()
                .filter(port -> !Nodes.text(port, key).matches("0?"))
                .map(port -> withProtocol(Nodes.text(port, key), port))
                .toList();
    }

    private static Stream<String> hosts(RenderedApp install) {
        return install.all().flatMap(Addresses::hostsOf);
    }

    /** Those that an Ingress or a route of the Gateway API serves; {@code *} for any. */
    static Stream<String> hostsOf(KubernetesResource resource) {
        List<String> hosts;
        if (resource.kind().equals("Ingress")) {
            hosts = Nodes.items(resource.body(), "spec.rules").stream()
                    .map(rule -> Nodes.text(rule, "host"))
                    .toList();
        } else if (resource.kind().matches("(HTTP|GRPC|TLS|TCP|UDP)Route")) {
            hosts = Nodes.items(resource.body(), "spec.hostnames").stream()
                    .flatMap(Nodes::scalars)
                    .map(Scalar::text)
                    .toList();
        } else {
            return Stream.empty();
        }
        return (hosts.isEmpty() ? Stream.of("") : hosts.stream())
                .map(host -> host.isEmpty() ? "*" : host.toLowerCase(Locale.ROOT));
    }

    static Stream<String> hostPorts(RenderedApp install) {
        return Container.allOf(install).stream().flatMap(container -> {
            String key = Nodes.text(container.pod(), "hostNetwork").equals("true") ? "containerPort" : "hostPort";
            return Nodes.items(container.body(), "ports").stream()
                    .filter(port -> !Nodes.text(port, key).matches("0?"))
                    .map(port -> withProtocol(Nodes.text(port, key), port));
        });
    }

    static String withProtocol(String number, Node port) {
        String protocol = Nodes.text(port, "protocol");
        return number + "/" + (protocol.isEmpty() ? "tcp" : protocol.toLowerCase(Locale.ROOT));
    }
}
