package dev.appfeed.internal.review;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the rights in the Kubernetes API that a rendering has and an earlier one did not. */
final class AccessRights {
    /** A role's rules multiply out, so a hostile one is cut here and then counts as wider. */
    private static final int MAX_RIGHTS = 20_000;

    private static final List<String> BUILT_IN = List.of("view", "edit", "admin", "cluster-admin");

    /** @param name of one object, or {@code *} for all */
    private record Right(boolean clusterWide, String group, String resource, String name, String verb) {
        Stream<Right> andWider() {
            return Stream.of(clusterWide, true)
                    .flatMap(scope -> Stream.of(group, "*")
                            .flatMap(groups -> Stream.of(resource, "*")
                                    .flatMap(resources -> Stream.of(name, "*")
                                            .flatMap(names -> Stream.of(verb, "*")
                                                    .map(verbs ->
                                                            new Right(scope, groups, resources, names, verbs))))));
        }
    }

    /** @param role one that the app does not define */
    private record Binding(boolean clusterWide, String role) {
        boolean covers(Binding other) {
            return (clusterWide || !other.clusterWide)
                    && (role.equals(other.role)
                            || role.equals("cluster-admin")
                            || (BUILT_IN.contains(other.role)
                                    && BUILT_IN.indexOf(role) > BUILT_IN.indexOf(other.role)));
        }
    }

    private AccessRights() {}

    static Stream<Verdict.Reason> widened(@Nullable RenderedApp before, RenderedApp after) {
        Set<Right> had = Stream.ofNullable(before)
                .flatMap(old -> roles(old).flatMap(role -> rights(role, old)))
                .collect(Collectors.toSet());
        List<Binding> bound =
                Stream.ofNullable(before).flatMap(AccessRights::foreignBindings).toList();
        Set<String> groups =
                Stream.ofNullable(before).flatMap(AccessRights::groups).collect(Collectors.toSet());
        Stream<Verdict.Reason> ofRoles = roles(after).flatMap(role -> {
            List<Right> all = rights(role, after).toList();
            List<Right> more = all.stream()
                    .filter(right ->
                            all.size() == MAX_RIGHTS || right.andWider().noneMatch(had::contains))
                    .toList();
            return more.isEmpty()
                    ? Stream.empty()
                    : Stream.of(Verdict.Type.RBAC.because(
                            "{} newly allows {} on {}" + (more.get(0).clusterWide() ? ", in every namespace" : ""),
                            role.title(),
                            listed(more, Right::verb),
                            listed(more, Right::resource)));
        });
        Stream<Verdict.Reason> ofBindings = foreignBindings(after)
                .filter(binding -> bound.stream().noneMatch(old -> old.covers(binding)))
                .map(binding -> Verdict.Type.RBAC.because(
                        "it is given the role {}" + (binding.clusterWide() ? " in every namespace" : ""),
                        binding.role()));
        Stream<Verdict.Reason> ofGroups = groups(after)
                .filter(group -> !groups.contains(group))
                .map(group -> Verdict.Type.RBAC.because("it gives a role to {}", group));
        return Stream.of(ofBindings, ofRoles, ofGroups).flatMap(Function.identity());
    }

    private static Stream<KubernetesResource> roles(RenderedApp install) {
        return install.all().filter(resource -> resource.kind().matches("(Cluster)?Role"));
    }

    private static Stream<KubernetesResource> bindings(RenderedApp install) {
        return install.all().filter(resource -> resource.kind().matches("(Cluster)?RoleBinding"));
    }

    private static String roleOf(KubernetesResource binding) {
        return Nodes.text(binding.body(), "roleRef.kind") + " " + Nodes.text(binding.body(), "roleRef.name");
    }

    private static Stream<Binding> foreignBindings(RenderedApp install) {
        Set<String> own = roles(install).map(KubernetesResource::title).collect(Collectors.toSet());
        return bindings(install)
                .filter(binding -> !own.contains(roleOf(binding)))
                .map(binding ->
                        new Binding(binding.kind().startsWith("Cluster"), Nodes.text(binding.body(), "roleRef.name")));
    }

    /** The subjects that are not service accounts, such as the group of all who are signed in. */
    private static Stream<String> groups(RenderedApp install) {
        return bindings(install)
                .flatMap(binding -> Nodes.items(binding.body(), "subjects").stream())
                .filter(subject -> !Nodes.text(subject, "kind").equals("ServiceAccount"))
                .map(subject -> Nodes.text(subject, "kind") + " " + Nodes.text(subject, "name"));
    }

    /** A ClusterRole that only RoleBindings name holds in their namespaces alone. */
    private static Stream<Right> rights(KubernetesResource role, RenderedApp install) {
        List<String> boundBy = bindings(install)
                .filter(binding -> roleOf(binding).equals(role.title()))
                .map(KubernetesResource::kind)
                .toList();
        boolean clusterWide =
                role.kind().equals("ClusterRole") && (boundBy.isEmpty() || boundBy.contains("ClusterRoleBinding"));
        var rights = new ArrayList<Right>();
        for (Node rule : Nodes.items(role.body(), "rules")) {
            List<String> resources = Stream.concat(
                            texts(rule, "resources").stream(), texts(rule, "nonResourceURLs").stream())
                    .toList();
            for (String group : orAll(texts(rule, "apiGroups"))) {
                for (String resource : resources) {
                    for (String name : orAll(texts(rule, "resourceNames"))) {
                        for (String verb : orAll(texts(rule, "verbs"))) {
                            if (rights.add(new Right(clusterWide, group, resource, name, verb))
                                    && rights.size() == MAX_RIGHTS) {
                                return rights.stream();
                            }
                        }
                    }
                }
            }
        }
        return rights.stream();
    }

    private static List<String> texts(Node rule, String key) {
        return Nodes.at(rule, key).stream()
                .flatMap(Nodes::scalars)
                .map(Scalar::text)
                .toList();
    }

    private static List<String> orAll(List<String> texts) {
        return texts.isEmpty() ? List.of("*") : texts;
    }

    private static String listed(List<Right> rights, Function<Right, String> part) {
        return rights.stream().map(part).distinct().collect(Collectors.joining(", "));
    }
}
