package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.regex.Pattern;

/** If the containers declare their ports, the cloud proxy's must be one of them. */
final class ProxyPortRule {
    private ProxyPortRule() {}

    static void check(PodRecipe recipe, AssembledPod preview, Problems problems) {
        PodRecipe.CloudProxy proxy = recipe.cloudProxy();
        if (proxy == null || proxy.port() == 0 || !preview.whole() || !(preview.document() instanceof Mapping pod)) {
            return;
        }
        List<Scalar> ports = new KubernetesResource(pod)
                .containers()
                .flatMap(container -> container.mappings("ports").stream())
                .filter(port -> !Nodes.text(port, "protocol").equals("UDP"))
                .flatMap(port -> port.scalar("containerPort").stream())
                .toList();
        String wanted = String.valueOf(proxy.port());
        // A variable may give the port, and an arm that the defaults do not reach may declare it.
        if (!ports.isEmpty()
                && ports.stream().noneMatch(port -> port.style() == Scalar.Style.COMPUTED)
                && !Pattern.compile("containerPort\\W+" + wanted + "\\b")
                        .matcher(pod.span().source().text())
                        .find()
                && ports.stream().noneMatch(port -> port.canonicalText().equals(wanted))) {
            problems.add(
                    Rule.PROXY_UNDECLARED_PORT,
                    proxy.at(),
                    "the cloud proxy leads to port " + wanted + ", but the containers declare only "
                            + Messages.allOf(
                                    ports.stream().map(Scalar::text).distinct().toList()),
                    "correct `port`, or add it to the `ports` of the container that listens on it");
        }
    }
}
