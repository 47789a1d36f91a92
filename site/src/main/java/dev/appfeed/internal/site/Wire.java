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
record Wire(String style, Text title, Text type, Optional<Text> note, List<String> ports, String socket) {
    /** The Services count only for an app whose release names no way in. */
    static List<Wire> of(Release release, List<AppSource.Service> services, Wording words) {
        var wires = new ArrayList<Wire>();
        if (release.pod() != null) {
            return ofPod(release.pod(), words);
        }
        if (release.olares() != null) {
            release.olares().entrances().forEach(entrance -> wires.add(ofEntrance(entrance, words)));
        }
        if (release.strongly() != null) {
            release.strongly().ports().forEach(port -> wires.add(ofPort(port, words)));
        }
        return wires.isEmpty()
                ? services.stream().map(service -> ofService(service, words)).toList()
                : wires;
    }

    private static List<Wire> ofPod(Release.Pod pod, Wording words) {
        var wires = new ArrayList<Wire>();
        Release.CloudProxy proxy = pod.cloudProxy();
        if (proxy != null) {
            int number =
                    pod.networks().stream().map(Release.Network::name).toList().indexOf(proxy.network());
            wires.add(new Wire(
                    "cloud",
                    words.say(Word.CLOUD_PROXY),
                    words.verbatim(proxy.network()),
                    Optional.of(words.say(proxy.protectFromVlan() ? Word.CLOUD_PROXY_ONLY : Word.CLOUD_PROXY_ALSO)),
                    List.of(proxy.port() + "/tcp"),
                    number < 0 ? "" : "eth" + number));
        }
        if (pod.hostNetwork()) {
            wires.add(new Wire(
                    "host",
                    words.say(Word.HOST_NETWORK),
                    words.verbatim(""),
                    Optional.of(words.say(Word.HOST_NETWORK_HINT)),
                    List.of(words.plain(Word.ALL_PORTS)),
                    ""));
        }
        for (int number = 0; number < pod.networks().size(); number++) {
            Release.Network network = pod.networks().get(number);
            boolean dedicated = network.type().equals("PORT");
            wires.add(new Wire(
                    dedicated ? "host" : "lan",
                    words.verbatim(network.name()),
                    words.say(dedicated ? Word.DEDICATED_PORT : Word.VLAN),
                    words.pick(network.description()),
                    dedicated && network.expose().isEmpty() ? List.of(words.plain(Word.ALL_PORTS)) : network.expose(),
                    "eth" + number));
        }
        return wires;
    }

    private static Wire ofEntrance(Release.Entrance entrance, Wording words) {
        Optional<Word> access = switch (entrance.authLevel()) {
            case "public" -> Optional.of(Word.ACCESS_PUBLIC);
            case "private" -> Optional.of(Word.ACCESS_PRIVATE);
            case "internal" -> Optional.of(Word.ACCESS_INTERNAL);
            default -> Optional.empty();
        };
        return new Wire(
                "cloud",
                words.verbatim(entrance.title() == null ? entrance.name() : entrance.title()),
                words.say(Word.ENTRANCE),
                access.map(words::say),
                List.of(entrance.host() + ":" + entrance.port()),
                "");
    }

    private static Wire ofPort(Release.Port port, Wording words) {
        return new Wire(
                port.expose() ? "cloud" : "lan",
                port.name() == null ? words.say(Word.PORT) : words.verbatim(port.name()),
                words.say(port.expose() ? Word.EXPOSED : Word.NOT_EXPOSED),
                Optional.empty(),
                List.of(String.valueOf(port.port())),
                "");
    }

    private static Wire ofService(AppSource.Service service, Wording words) {
        return new Wire(
                service.type().equals("ClusterIP") ? "lan" : "host",
                words.verbatim(service.name()),
                words.verbatim("Service · " + service.type()),
                Optional.empty(),
                service.ports(),
                "");
    }
}
