package dev.appfeed.internal.site;

import dev.appfeed.feed.Release;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One line of the network diagram: something outside the app, and the ports by which it reaches in.
 *
 * @param style names its symbol in the stylesheet
 * @param socket where it arrives at the app; may be empty
 */
record NetworkLink(String style, Text title, Text type, Optional<Text> note, List<String> ports, String socket) {
    /** The app's links. The Services are used only if the release declares no network or entrance. */
    static List<NetworkLink> of(Release release, List<AppSource.Service> services, Translator translator) {
        var links = new ArrayList<NetworkLink>();
        if (release.pod() != null) {
            return ofPod(release.pod(), translator);
        }
        if (release.olares() != null) {
            release.olares().entrances().forEach(entrance -> links.add(ofEntrance(entrance, translator)));
        }
        if (release.strongly() != null) {
            release.strongly().ports().forEach(port -> links.add(ofPort(port, translator)));
        }
        return links.isEmpty()
                ? services.stream()
                        .map(service -> ofService(service, translator))
                        .toList()
                : links;
    }

    private static List<NetworkLink> ofPod(Release.Pod pod, Translator translator) {
        var links = new ArrayList<NetworkLink>();
        Release.CloudProxy proxy = pod.cloudProxy();
        if (proxy != null) {
            int number =
                    pod.networks().stream().map(Release.Network::name).toList().indexOf(proxy.network());
            links.add(new NetworkLink(
                    "cloud",
                    translator.say(MessageKey.CLOUD_PROXY),
                    translator.verbatim(proxy.network()),
                    Optional.of(translator.say(
                            proxy.protectFromVlan() ? MessageKey.CLOUD_PROXY_ONLY : MessageKey.CLOUD_PROXY_ALSO)),
                    List.of(proxy.port() + "/tcp"),
                    number < 0 ? "" : "eth" + number));
        }
        if (pod.hostNetwork()) {
            links.add(new NetworkLink(
                    "host",
                    translator.say(MessageKey.HOST_NETWORK),
                    translator.verbatim(""),
                    Optional.of(translator.say(MessageKey.HOST_NETWORK_HINT)),
                    List.of(translator.plain(MessageKey.ALL_PORTS)),
                    ""));
        }
        for (int number = 0; number < pod.networks().size(); number++) {
            Release.Network network = pod.networks().get(number);
            boolean dedicated = network.type().equals("PORT");
            links.add(new NetworkLink(
                    dedicated ? "host" : "lan",
                    translator.verbatim(network.name()),
                    translator.say(dedicated ? MessageKey.DEDICATED_PORT : MessageKey.VLAN),
                    translator.pick(network.description()),
                    dedicated && network.expose().isEmpty()
                            ? List.of(translator.plain(MessageKey.ALL_PORTS))
                            : network.expose(),
                    "eth" + number));
        }
        return links;
    }

    private static NetworkLink ofEntrance(Release.Entrance entrance, Translator translator) {
        Optional<MessageKey> access = switch (entrance.authLevel()) {
            case "public" -> Optional.of(MessageKey.ACCESS_PUBLIC);
            case "private" -> Optional.of(MessageKey.ACCESS_PRIVATE);
            case "internal" -> Optional.of(MessageKey.ACCESS_INTERNAL);
            default -> Optional.empty();
        };
        return new NetworkLink(
                "cloud",
                translator.verbatim(entrance.title() == null ? entrance.name() : entrance.title()),
                translator.say(MessageKey.ENTRANCE),
                access.map(translator::say),
                List.of(entrance.host() + ":" + entrance.port()),
                "");
    }

    private static NetworkLink ofPort(Release.Port port, Translator translator) {
        return new NetworkLink(
                port.expose() ? "cloud" : "lan",
                port.name() == null ? translator.say(MessageKey.PORT) : translator.verbatim(port.name()),
                translator.say(port.expose() ? MessageKey.EXPOSED : MessageKey.NOT_EXPOSED),
                Optional.empty(),
                List.of(String.valueOf(port.port())),
                "");
    }

    private static NetworkLink ofService(AppSource.Service service, Translator translator) {
        return new NetworkLink(
                service.type().equals("ClusterIP") ? "lan" : "host",
                translator.verbatim(service.name()),
                translator.verbatim("Service · " + service.type()),
                Optional.empty(),
                service.ports(),
                "");
    }
}
