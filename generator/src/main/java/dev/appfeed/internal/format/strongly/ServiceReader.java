package dev.appfeed.internal.format.strongly;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.model.Quantities;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Wording;
import dev.appfeed.internal.source.yaml.Field;
import dev.appfeed.internal.source.yaml.Fields;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads how the platform runs the app: its {@code type}, {@code ports} and {@code resources}. */
final class ServiceReader {
    private ServiceReader() {}

    static Release.Strongly read(Fields manifest) {
        return new Release.Strongly(
                manifest.require("type", "nodejs").flatMap(Field::text).orElse(""),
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
        for (Field field : manifest.entriesOf("resources")) {
            field.text().ifPresent(amount -> {
                resources.put(field.name(), amount);
                boolean isQuantity = field.name().matches("(cpu|memory|disk)(_request|_limit)?");
                if (isQuantity
                        && Quantities.parse(amount)
                                .filter(value -> value.signum() >= 0)
                                .isEmpty()) {
                    field.report(
                            Rule.STRONGLY_RESOURCES,
                            Wording.quoted(amount) + " is not a Kubernetes quantity",
                            Quantities.HINT);
                }
            });
        }
        return resources;
    }
}
