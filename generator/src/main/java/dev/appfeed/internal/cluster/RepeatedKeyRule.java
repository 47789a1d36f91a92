package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.HashSet;
import java.util.List;

/** The lists that Kubernetes merges by a key must not have one key twice. */
public final class RepeatedKeyRule implements ResourceRule {
    private static final String ALWAYS = "Kubernetes refuses";
    private static final String ON_APPLY = "Helm 4 and `kubectl apply --server-side` refuse";

    /** A list, who refuses a repeat in it, and the fields that make up an item's key. */
    private record Keyed(String list, String refusal, List<String> fields) {
        Keyed(String list, String refusal, String... fields) {
            this(list, refusal, List.of(fields));
        }
    }

    private static final List<Keyed> OF_POD = List.of(
            new Keyed("volumes", ALWAYS, "name"),
            new Keyed("resourceClaims", ALWAYS, "name"),
            new Keyed("schedulingGates", ALWAYS, "name"),
            new Keyed("topologySpreadConstraints", ALWAYS, "topologyKey", "whenUnsatisfiable"),
            new Keyed("imagePullSecrets", ON_APPLY, "name"),
            new Keyed("hostAliases", ON_APPLY, "ip"));
    private static final List<Keyed> OF_CONTAINER = List.of(
            new Keyed("env", ON_APPLY, "name"),
            new Keyed("ports", ON_APPLY, "containerPort", "protocol"),
            new Keyed("ports", ALWAYS, "name"),
            new Keyed("volumeMounts", ALWAYS, "mountPath"),
            new Keyed("volumeDevices", ALWAYS, "devicePath"));
    private static final List<Keyed> OF_SERVICE =
            List.of(new Keyed("ports", ALWAYS, "port", "protocol"), new Keyed("ports", ALWAYS, "name"));
    private static final List<Keyed> OF_RESOURCE =
            List.of(new Keyed("webhooks", ALWAYS, "name"), new Keyed("secrets", ON_APPLY, "name"));
    private static final Keyed CONTAINERS = new Keyed("containers", ALWAYS, "name");

    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        if (resource.isCustom()) {
            return;
        }
        OF_RESOURCE.forEach(keyed -> check(keyed, resource.body().mappings(keyed.list()), deployed, problems));
        OF_SERVICE.forEach(keyed -> check(keyed, resource.servicePorts(), deployed, problems));
        resource.podSpec()
                .ifPresent(
                        spec -> OF_POD.forEach(keyed -> check(keyed, spec.mappings(keyed.list()), deployed, problems)));
        List<Mapping> containers = resource.containers().toList();
        check(CONTAINERS, containers, deployed, problems);
        for (Mapping container : containers) {
            OF_CONTAINER.forEach(keyed -> check(keyed, container.mappings(keyed.list()), deployed, problems));
        }
    }

    private static void check(Keyed keyed, List<Mapping> items, Deployed deployed, Problems problems) {
        var seen = new HashSet<List<String>>();
        String field = keyed.fields().get(0);
        for (Mapping item : items) {
            deployed.known(item, field)
                    .filter(key -> !key.text().isEmpty())
                    .filter(key -> keyed.fields().stream()
                            .flatMap(other -> item.scalar(other).stream())
                            .allMatch(deployed::isKnown))
                    .filter(key -> !seen.add(keyed.fields().stream()
                            .map(other -> valueOf(item, other))
                            .toList()))
                    .ifPresent(key -> problems.add(
                            Rule.RESOURCE_REPEATED_KEY,
                            key.span(),
                            "two items of " + keyed.list() + " have the " + field + " " + Messages.quoted(key.text())
                                    + ", which " + keyed.refusal(),
                            "remove one of them, or change its " + field));
        }
    }

    private static String valueOf(Mapping item, String field) {
        String value = Nodes.text(item, field);
        return value.isEmpty() && field.equals("protocol") ? "TCP" : value;
    }
}
