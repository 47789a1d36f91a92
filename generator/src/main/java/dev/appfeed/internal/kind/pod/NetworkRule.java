package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Pod on the host's network has no networks and no cloud proxy; any other's proxy must lead to one of its VLANs. */
final class NetworkRule {
    private NetworkRule() {}

    /** {@code hostNetwork} is where the template turns host networking on, if any of its arms does. */
    static void check(PodRecipe recipe, @Nullable Span hostNetwork, Problems problems) {
        PodRecipe.Networks networks = recipe.networks();
        PodRecipe.CloudProxy proxy = recipe.cloudProxy();
        if (hostNetwork == null) {
            if (proxy != null && networks != null) {
                checkTarget(proxy, recipe.ownInterfaces(), problems);
            }
            return;
        }
        String otherwise = ", or `hostNetwork` on line " + hostNetwork.line() + " of the template";
        if (networks != null && !networks.declared().isEmpty()) {
            problems.add(
                    Rule.NETWORK_HOST,
                    networks.at(),
                    "a Pod with host networking cannot have networks of its own",
                    "remove `networks`" + otherwise);
        }
        if (proxy != null) {
            problems.add(
                    Rule.PROXY_HOST,
                    proxy.at(),
                    "the cloud proxy cannot reach a Pod with host networking",
                    "remove `cloud_proxy`" + otherwise);
        }
    }

    private static void checkTarget(PodRecipe.CloudProxy proxy, List<Network> networks, Problems problems) {
        List<String> vlans = networks.stream()
                .filter(network -> network.type() == Network.Type.VLAN)
                .map(Network::name)
                .toList();
        if (vlans.contains(proxy.network())) {
            return;
        }
        boolean exists = networks.stream().anyMatch(network -> network.name().equals(proxy.network()));
        problems.add(
                Rule.PROXY_NETWORK,
                proxy.networkAt(),
                "the cloud proxy's network " + Messages.quoted(proxy.network())
                        + (exists ? " is not a VLAN" : " does not exist"),
                vlans.isEmpty()
                        ? "declare a VLAN under `networks` and name it here"
                        : Messages.suggest(proxy.network(), vlans, "set `network` to " + Messages.oneOf(vlans)));
    }
}
