package dev.appfeed.internal.kind.olares;

import static java.util.stream.Collectors.toSet;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The powers that the store does not grant an app. */
final class PrivilegeRules {
    private static final Rule RULE = Rule.OLARES_PRIVILEGE;
    private static final Pattern TRUSTED_IMAGE = Pattern.compile("(?:[^/]*[.:][^/]*/)?beclab/.*");
    private static final Set<String> GUARDED = Set.of("nodes", "networkpolicies", "*");
    private static final Set<String> GUARDED_GROUPS = Set.of("", "networking.k8s.io", "*");
    private static final Set<String> WRITES = Set.of("create", "update", "patch", "delete", "deletecollection", "*");

    private PrivilegeRules() {}

    static void check(List<KubernetesResource> resources, Problems problems) {
        Set<String> boundRoles = resources.stream()
                .filter(resource -> resource.kind().endsWith("RoleBinding"))
                .map(KubernetesResource::body)
                .filter(binding -> binding.mappings("subjects").stream()
                        .anyMatch(subject -> Nodes.text(subject, "kind").equals("ServiceAccount")))
                .map(binding -> Nodes.text(binding, "roleRef.kind") + "/" + Nodes.text(binding, "roleRef.name"))
                .collect(toSet());
        for (KubernetesResource resource : resources) {
            resource.podSpec().ifPresent(pod -> checkPod(pod, problems));
            if (boundRoles.contains(resource.kind() + "/" + resource.name())) {
                resource.body().mappings("rules").forEach(rule -> checkRoleRule(rule, problems));
            }
        }
    }

    private static void checkPod(Mapping pod, Problems problems) {
        for (String key : List.of("hostNetwork", "hostPID", "hostIPC")) {
            pod.scalar(key)
                    .filter(Scalar::isTrue)
                    .ifPresent(flag -> problems.add(
                            RULE,
                            flag.span(),
                            "the store does not allow " + key,
                            key.equals("hostNetwork")
                                    ? "remove it, and list the app's `ports` in " + ManifestFile.NAME
                                    : "remove it"));
        }
        Stream.concat(pod.mappings("initContainers").stream(), pod.mappings("containers").stream())
                .forEach(container -> {
                    checkRoot(container, pod, problems);
                    container.mappings("volumeMounts").stream()
                            .flatMap(mount -> mount.scalar("subPathExpr").stream())
                            .forEach(path -> problems.add(
                                    RULE, path.span(), "the store does not allow subPathExpr", "use subPath"));
                });
    }

    private static void checkRoot(Mapping container, Mapping pod, Problems problems) {
        if (TRUSTED_IMAGE.matcher(Nodes.text(container, "image")).matches()) {
            return;
        }
        setting("privileged", container, pod)
                .filter(Scalar::isTrue)
                .or(() -> setting("runAsUser", container, pod)
                        .filter(user -> user.text().equals("0")))
                .or(() -> setting("runAsNonRoot", container, pod).filter(flag -> !flag.isTrue()))
                .ifPresent(cause -> problems.add(
                        RULE,
                        cause.span(),
                        "the store lets only images under beclab/ run privileged or as root",
                        "run it as another user, such as 1000"));
    }

    private static Optional<Scalar> setting(String key, Mapping container, Mapping pod) {
        return Nodes.scalar(container, "securityContext." + key).or(() -> Nodes.scalar(pod, "securityContext." + key));
    }

    private static void checkRoleRule(Mapping rule, Problems problems) {
        if (firstAmong(rule, "verbs", WRITES).isPresent()
                && firstAmong(rule, "apiGroups", GUARDED_GROUPS).isPresent()) {
            firstAmong(rule, "resources", GUARDED)
                    .ifPresent(guarded -> problems.add(
                            RULE,
                            guarded.span(),
                            "this lets a ServiceAccount change nodes or network policies, which the store does not allow",
                            "give it only get, list and watch on those"));
        }
    }

    private static Optional<Node> firstAmong(Mapping rule, String key, Set<String> words) {
        return rule.get(key).orElse(rule) instanceof Sequence list
                ? list.items().stream()
                        .filter(item -> item instanceof Scalar word && words.contains(word.text()))
                        .findFirst()
                : Optional.empty();
    }
}
