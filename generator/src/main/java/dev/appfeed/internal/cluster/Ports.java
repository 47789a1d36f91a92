package dev.appfeed.internal.cluster;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Reads the ports of containers and Services. */
final class Ports {
    static final List<String> PROTOCOLS = List.of("TCP", "UDP", "SCTP");

    private static final BigDecimal HIGHEST = BigDecimal.valueOf(65_535);

    private Ports() {}

    /** Whether a field that takes a port's number or its name has a name. */
    static boolean isName(Scalar port) {
        return port.type() == Scalar.Type.TEXT && !port.text().isEmpty();
    }

    /** {@code lowest} is 0 for a field in which that means none. */
    static void checkNumber(Mapping owner, String key, int lowest, Rule rule, Deployed deployed, Problems problems) {
        deployed.known(owner, key)
                .ifPresent(port -> port.number().ifPresent(number -> {
                    boolean above = number.compareTo(HIGHEST) > 0;
                    if (above || number.compareTo(BigDecimal.valueOf(lowest)) < 0) {
                        problems.add(
                                rule,
                                port.span(),
                                key + (above ? " is above 65535" : " is below 1"),
                                "use a port number");
                    }
                }));
    }

    /** The requests that the kubelet sends to a container's ports, for its probes and hooks. */
    static Stream<Mapping> requestsTo(Mapping container) {
        return Stream.of("livenessProbe", "readinessProbe", "startupProbe", "lifecycle.postStart", "lifecycle.preStop")
                .flatMap(path -> Nodes.at(container, path).stream())
                .flatMap(handler ->
                        Stream.of("httpGet", "tcpSocket", "grpc").flatMap(way -> Nodes.at(handler, way).stream()))
                .filter(Mapping.class::isInstance)
                .map(Mapping.class::cast);
    }

    static Stream<Scalar> namesIn(Mapping container) {
        return container.mappings("ports").stream().flatMap(port -> port.scalar("name").stream());
    }
}
