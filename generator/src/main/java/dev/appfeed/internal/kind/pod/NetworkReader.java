package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.reader.Translations;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an entry of {@code networks}, and {@code cloud_proxy}. */
final class NetworkReader {
    private static final List<String> NETWORK_KEYS = List.of("type", "description", "expose");
    private static final List<String> TYPES =
            Arrays.stream(Network.Type.values()).map(Enum::name).toList();
    private static final Pattern EXPOSED = Pattern.compile("0*(\\d{1,9})/(tcp|udp)");
    private static final int HIGHEST_PORT = 65_535;

    private NetworkReader() {}

    static Network network(Field entry, Translations translations) {
        Fields options = entry.map().orElseGet(() -> Fields.none(entry));
        Network.Type type = options.get("type")
                .flatMap(field -> field.choice(TYPES, Map.of(), "a network type", Rule.NETWORK_TYPE))
                .map(Network.Type::valueOf)
                .orElse(Network.Type.VLAN);
        return new Network(
                entry.name(),
                type,
                translations.of(options.text("description"), "networks", entry.name(), "description"),
                options.get("expose").map(field -> exposed(field, type)).orElse(null),
                options.extras(NETWORK_KEYS));
    }

    static Optional<PodRecipe.CloudProxy> cloudProxy(Field section) {
        return section.map().map(options -> {
            options.ignoreUnknown(List.of("port", "network", "protect_from_vlan"));
            return new PodRecipe.CloudProxy(
                    options.require("port", "8080")
                            .flatMap(port -> port.integer(1, HIGHEST_PORT, Rule.PROXY_PORT))
                            .orElse(0),
                    options.text("network").orElse(Network.DEFAULT.name()),
                    options.flag("protect_from_vlan").orElse(true),
                    section.key(),
                    options.get("network").map(Field::at).orElse(section.key()));
        });
    }

    private static List<String> exposed(Field field, Network.Type type) {
        if (type != Network.Type.VLAN) {
            field.problems()
                    .add(
                            Rule.NETWORK_EXPOSE,
                            field.key(),
                            "only a VLAN can expose ports; a PORT network is the pod's own interface",
                            "remove `expose`, or make the network a VLAN");
        }
        var ports = new ArrayList<String>();
        for (Field item : field.list().orElse(List.of())) {
            item.text().ifPresent(port -> {
                checkExposed(port, item);
                ports.add(port);
            });
        }
        return ports;
    }

    private static void checkExposed(String text, Field item) {
        Matcher parts = EXPOSED.matcher(text);
        if (!parts.matches()) {
            Matcher digits = Pattern.compile("\\d{1,5}").matcher(text);
            String port = digits.find() ? digits.group() : "8080";
            item.report(
                    Rule.NETWORK_EXPOSE,
                    Messages.quoted(text) + " is not one port with its protocol",
                    "write " + port + "/tcp or " + port + "/udp");
            return;
        }
        int port = Integer.parseInt(parts.group(1));
        if (port < 1 || port > HIGHEST_PORT) {
            item.report(Rule.NETWORK_EXPOSE, port + " is not a port number", "use one from 1 to " + HIGHEST_PORT);
        }
    }
}
