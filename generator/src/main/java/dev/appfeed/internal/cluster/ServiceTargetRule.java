package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A Service must select some of the app's pods, and those must have the ports that it names. */
public final class ServiceTargetRule implements ResourceRule {
    /** Controllers put these on pods. */
    private static final Set<String> ADDED_LABELS = Set.of(
            "statefulset.kubernetes.io/pod-name",
            "apps.kubernetes.io/pod-index",
            "batch.kubernetes.io/job-name",
            "job-name");

    /** The custom kinds that only route to pods, watch them or supply them. */
    private static final Pattern WITHOUT_PODS = Pattern.compile(
            "(Route|VirtualService|Middleware|Policy|Monitor|Rule|Certificate|Issuer|Secret|Autoscaler|ScaledObject)$");

    private static final Set<String> POD_MAKERS =
            Set.of("*", "pods", "deployments", "statefulsets", "daemonsets", "jobs");
    private static final Set<String> WRITES = Set.of("*", "create", "patch", "update");

    @Override
    public void check(KubernetesResource service, Deployed deployed, Problems problems) {
        if (!service.isService() || Nodes.text(service.body(), "spec.type").equals("ExternalName")) {
            return;
        }
        List<Mapping.Entry> selector = Nodes.entriesAt(service.body(), "spec.selector").stream()
                .filter(label -> !ADDED_LABELS.contains(label.name()))
                .toList();
        if (selector.isEmpty()) {
            return;
        }
        List<KubernetesResource> workloads =
                deployed.workloads().stream().filter(service::mayShareNamespace).toList();
        List<KubernetesResource> selected = workloads.stream()
                .filter(workload -> selects(selector, workload, deployed))
                .toList();
        if (!selected.isEmpty()) {
            checkPorts(service, selected, deployed, problems);
        } else if (!workloads.isEmpty() && deployed.resources().stream().noneMatch(ServiceTargetRule::mayMakePods)) {
            Mapping.Entry label = selector.stream()
                    .filter(wanted -> workloads.stream()
                            .noneMatch(workload -> Selectors.has(Selectors.podLabels(workload), wanted, deployed)))
                    .findFirst()
                    .orElse(selector.get(0));
            problems.add(
                    Rule.RESOURCE_REFERENCE,
                    label.key().span(),
                    "no pod of the app has all the labels that this Service selects",
                    "use labels from a workload's spec.template.metadata.labels, or remove the Service");
        }
    }

    private static boolean selects(List<Mapping.Entry> selector, KubernetesResource workload, Deployed deployed) {
        Mapping labels = Selectors.podLabels(workload);
        return selector.stream().allMatch(label -> Selectors.has(labels, label, deployed));
    }

    /** An operator can make pods for a custom resource, and so can an app with the right to, or it can label its own. */
    private static boolean mayMakePods(KubernetesResource resource) {
        return (resource.isCustom() && !WITHOUT_PODS.matcher(resource.kind()).find())
                || resource.body().mappings("rules").stream()
                        .anyMatch(rule -> lists(rule, "resources", POD_MAKERS) && lists(rule, "verbs", WRITES));
    }

    private static boolean lists(Mapping rule, String key, Set<String> words) {
        return Nodes.items(rule, key).stream()
                .anyMatch(item -> item instanceof Scalar word && words.contains(word.text()));
    }

    private static void checkPorts(
            KubernetesResource service, List<KubernetesResource> selected, Deployed deployed, Problems problems) {
        List<Scalar> names = selected.stream()
                .flatMap(KubernetesResource::containers)
                .flatMap(Ports::namesIn)
                .toList();
        service.servicePorts().stream()
                .flatMap(port -> port.scalar("targetPort").stream())
                .filter(port -> Ports.isName(port) && Format.PORT_NAME.allows(port.text()))
                .filter(port -> References.leadsNowhere(port, names, deployed))
                .forEach(port -> problems.add(
                        Rule.RESOURCE_REFERENCE,
                        port.span(),
                        "the pods that this Service selects have no port named " + Messages.quoted(port.text()),
                        References.suggest(port, names, "give a container's port that name, or write its number")));
    }
}
