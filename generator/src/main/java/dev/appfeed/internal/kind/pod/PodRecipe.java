package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.model.Network;
import dev.appfeed.internal.model.Recipe;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One Pod as a Jinja template, with the settings that a SentinelC controller applies around it.
 *
 * @param template null if it could not be read
 * @param networks as declared, without the default one; null if they could not be read
 * @param extraRequirements sizes under keys that appfeed does not know
 * @param extras the description's unknown keys, which pass into the feed
 */
public record PodRecipe(
        @Nullable SourceText template,
        @Nullable Networks networks,
        @Nullable CloudProxy cloudProxy,
        Map<String, BigInteger> extraRequirements,
        List<Mapping.Entry> extras)
        implements Recipe {

    /** The {@code networks} section, which may be empty or absent. */
    public record Networks(List<Network> declared, Place at) {}

    /** The {@code cloud_proxy} section; {@code networkAt} is where its network is named, or else the section. */
    public record CloudProxy(int port, String network, boolean protectFromVlan, Span at, Span networkAt) {}

    /** The interfaces that the pod gets, from {@code eth0}. */
    public List<Network> interfaces(boolean hostNetwork) {
        if (hostNetwork || networks == null) {
            return List.of();
        }
        return networks.declared().isEmpty() ? List.of(Network.DEFAULT) : networks.declared();
    }
}
