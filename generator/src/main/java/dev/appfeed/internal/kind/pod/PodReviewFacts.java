package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.model.ReviewFacts;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.verdict.Opening;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a review compares of the settings around a Pod. */
final class PodReviewFacts {
    private PodReviewFacts() {}

    static ReviewFacts of(PodRecipe recipe) {
        var requirements = new Nodes.Builder();
        recipe.extraRequirements().forEach(requirements::number);
        Node interfaces = Nodes.list(
                recipe.ownInterfaces().stream().map(network -> Nodes.of(network.name() + " " + network.type())));
        return new ReviewFacts(
                new Nodes.Builder()
                        .all(recipe.extras())
                        .put("requirements", requirements.build())
                        .build(),
                new Nodes.Builder()
                        .flag("host_network", recipe.hostNetwork())
                        .put("networks", Nodes.list(recipe.interfaces().stream().map(PodReviewFacts::network)))
                        .build(),
                proxy(recipe.cloudProxy()),
                Map.of(),
                openings(recipe).stream().map(Opening::of).toList(),
                reliances(recipe),
                path -> Optional.ofNullable(recipe.template()).filter(any -> path.contains(".kube.")),
                new ReviewFacts.Hosting(
                        true, false, Optional.empty(), rendering -> interfaces, rendering -> List.of()));
    }

    private static List<Verdict.Reason> reliances(PodRecipe recipe) {
        var found = new ArrayList<Verdict.Reason>();
        for (Network network : recipe.interfaces()) {
            found.add(Verdict.Type.NETWORK_REMOVED.because(
                    "the " + network.type() + " network {} is gone", network.name()));
            network.ports()
                    .forEach(port -> found.add(Verdict.Type.ADDRESS_REMOVED.because("{} is no longer exposed", port)));
        }
        if (recipe.cloudProxy() != null) {
            found.add(Verdict.Type.ADDRESS_REMOVED.because("the cloud proxy no longer leads to it"));
        }
        return found;
    }

    private static Node network(Network network) {
        return new Nodes.Builder()
                .text("name", network.name())
                .text("type", network.type().name())
                .localized("description", network.description())
                .texts("expose", new TreeSet<>(network.ports()))
                .all(network.extras())
                .build();
    }

    private static Mapping proxy(PodRecipe.@Nullable CloudProxy proxy) {
        return proxy == null
                ? Nodes.EMPTY
                : new Nodes.Builder()
                        .number("port", proxy.port())
                        .text("network", proxy.network())
                        .put("protect_from_vlan", Nodes.of(proxy.protectFromVlan()))
                        .build();
    }

    private static List<Verdict.Reason> openings(PodRecipe recipe) {
        var found = new ArrayList<Verdict.Reason>();
        for (Network network : recipe.interfaces()) {
            network.ports()
                    .forEach(port -> found.add(Verdict.Type.PORT_EXPOSED.because(
                            "{} is exposed on the network {}", port, network.name())));
        }
        PodRecipe.CloudProxy proxy = recipe.cloudProxy();
        if (proxy != null) {
            found.add(Verdict.Type.PORT_EXPOSED.because("the cloud proxy forwards to port " + proxy.port()));
            if (!proxy.protectFromVlan()) {
                found.add(Verdict.Type.VLAN_UNPROTECTED.because(
                        "{} is off, so the VLAN reaches the proxied port without signing in", "protect_from_vlan"));
            }
        }
        return found;
    }
}
