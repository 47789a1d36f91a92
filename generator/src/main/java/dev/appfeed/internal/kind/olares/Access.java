package dev.appfeed.internal.kind.olares;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The ways into an app.
 *
 * @param ports as they are declared
 * @param exposedPorts the port on the host, by the name of the app's
 * @param gatewayWorkloads those that {@code overlayGateway} leads to
 * @param oidcAt where it asks to be a client of Olares' single sign-on; null if it does not
 */
record Access(
        List<Release.Entrance> entrances,
        List<Mapping> ports,
        SortedMap<String, Integer> exposedPorts,
        List<Scalar> gatewayWorkloads,
        @Nullable Span oidcAt,
        @Nullable Upload upload,
        Release.@Nullable Websocket websocket) {

    /** {@code options.upload}, with where it names its folder. */
    record Upload(Release.Upload settings, Span destinationAt) {}
}
