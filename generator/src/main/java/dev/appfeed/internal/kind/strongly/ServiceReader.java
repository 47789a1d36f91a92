package dev.appfeed.internal.kind.strongly;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.kubernetes.Quantities;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads how the platform runs the app: its {@code type}, {@code ports} and {@code resources}. */
final class ServiceReader {
    /** The platform has more than these. */
    private static final List<String> TYPES = List.of("react", "nodejs", "flask", "static", "fullstack", "custom");

    private static final List<String> QUANTITIES = Stream.of("cpu", "memory", "disk")
            .flatMap(name -> Stream.of(name, name + "_request", name + "_limit"))
            .toList();

    private ServiceReader() {}

    static Release.Strongly read(Fields manifest) {
        return new Release.Strongly(
                manifest.require("type", "nodejs")
                        .flatMap(type -> type.word(TYPES, Rule.STRONGLY_TYPE))
                        .orElse(""),
                manifest.itemsOf("ports").stream()
                        .flatMap(item -> item.map().stream())
                        .map(ServiceReader::port)
                        .toList(),
                resources(manifest));
    }

    static Optional<BigInteger> memoryRequest(Release.Strongly service) {
        return Optional.ofNullable(service.resources().get("memory_request"))
                .flatMap(Quantities::parse)
                .map(BigDecimal::toBigInteger);
    }

    private static Release.Port port(Fields port) {
        port.unknown(List.of("port", "name", "expose"), "appfeed does not check it");
        return new Release.Port(
                port.require("port", "3000")
                        .flatMap(number -> number.integer(1, 65_535, Rule.STRONGLY_PORT))
                        .orElse(0),
                port.text("name").orElse(null),
                port.flag("expose").orElse(false));
    }

    private static SortedMap<String, String> resources(Fields manifest) {
        var resources = new TreeMap<String, String>();
        manifest.map("resources").ifPresent(amounts -> amounts.miscased(QUANTITIES, "appfeed does not check it"));
        for (Field field : manifest.entriesOf("resources")) {
            field.text().ifPresent(amount -> {
                resources.put(field.name(), amount);
                if (QUANTITIES.contains(field.name())
                        && Quantities.parse(amount)
                                .filter(value -> value.signum() >= 0)
                                .isEmpty()) {
                    field.report(
                            Rule.STRONGLY_RESOURCES,
                            Messages.quoted(amount) + " is not a Kubernetes quantity",
                            Quantities.hint(amount));
                }
            });
        }
        return resources;
    }
}
