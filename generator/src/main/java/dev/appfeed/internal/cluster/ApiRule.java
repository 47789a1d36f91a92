package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesApis;
import dev.appfeed.internal.kubernetes.KubernetesFields;
import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;

/** The cluster must serve a resource's API and kind. */
public final class ApiRule implements ResourceRule {
    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        Scalar api = deployed.known(resource.body(), "apiVersion").orElse(null);
        Scalar kind = deployed.known(resource.body(), "kind").orElse(null);
        if (api == null || kind == null || api.text().isEmpty() || kind.text().isEmpty()) {
            return;
        }
        Cluster cluster = deployed.cluster();
        String wanted = api.text() + "/" + kind.text();
        if (cluster.apis().contains(api.text()) || cluster.apis().contains(wanted)) {
            return;
        }
        if (resource.isCustom()) {
            if (!cluster.apis().isEmpty()
                    && cluster.apis().stream().noneMatch(listed -> listed.startsWith(api.text() + "/"))
                    && !isDefined(resource, deployed)) {
                problems.add(
                        Rule.RESOURCE_API,
                        api.span(),
                        "the environment does not list " + Messages.quoted(api.text()) + " among its APIs",
                        "install it there, and add it to the environment's api_versions");
            }
        } else if (cluster.versions().stream()
                        .noneMatch(version ->
                                KubernetesApis.kindsOf(version, api.text()).contains(kind.text()))
                && !KubernetesFields.isMiscased(api.text(), kind.text())) {
            reportBuiltIn(api, kind, cluster.versions().get(0), problems);
        }
    }

    private static boolean isDefined(KubernetesResource custom, Deployed deployed) {
        return deployed.resources().stream()
                .anyMatch(other -> other.kind().equals("CustomResourceDefinition")
                        && Nodes.text(other.body(), "spec.group").equals(custom.group()));
    }

    private static void reportBuiltIn(Scalar api, Scalar kind, String version, Problems problems) {
        List<String> apis = KubernetesApis.apisOf(version, kind.text());
        List<String> kinds = KubernetesApis.kindsOf(version, api.text());
        String otherwise = "remove it or, if the cluster does serve it, add it to the environment's api_versions";
        problems.add(
                Rule.RESOURCE_API,
                apis.isEmpty() && !kinds.isEmpty() ? kind.span() : api.span(),
                "Kubernetes " + version + " does not serve " + Messages.quoted(kind.text()) + " in "
                        + Messages.quoted(api.text()),
                apis.isEmpty() ? Messages.suggest(kind.text(), kinds, otherwise) : "use " + Messages.oneOf(apis));
    }
}
