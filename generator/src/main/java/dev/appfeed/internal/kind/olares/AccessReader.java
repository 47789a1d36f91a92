package dev.appfeed.internal.kind.olares;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads the entrances, ports and policies, and the upload and WebSocket services. */
final class AccessReader {
    private static final Rule RULE = Rule.OLARES_ENTRANCE;
    private static final int MAX_ENTRANCES = 10;
    private static final int LAST_PORT = 65_535;
    /** Olares picks a free port from here on for one that names none. */
    private static final int FIRST_PICKED_PORT = 46_800;

    private AccessReader() {}

    static Access read(Sections sections) {
        Fields document = sections.document();
        Fields options = sections.options();
        FieldChecks.maps(options, "policies").forEach(AccessReader::checkPolicy);
        return new Access(
                entrances(document),
                FieldChecks.maps(document, "ports").stream()
                        .map(port -> new Mapping(port.entries(), port.at()))
                        .toList(),
                exposedPorts(FieldChecks.maps(document, "ports")),
                document.map("overlayGateway")
                        .map(AccessReader::gatewayWorkloads)
                        .orElse(List.of()),
                options.map("oidc")
                        .flatMap(oidc -> FieldChecks.enabled(oidc, "enabled"))
                        .map(Field::key)
                        .orElse(null),
                options.map("upload").flatMap(AccessReader::upload).orElse(null),
                options.map("websocket").flatMap(AccessReader::websocket).orElse(null));
    }

    private static List<Release.Entrance> entrances(Fields document) {
        List<Fields> items =
                FieldChecks.someItems(document, "entrances", "[{name: myapp, host: myapp, port: 80, title: My app}]")
                        .stream()
                        .flatMap(item -> item.map().stream())
                        .toList();
        if (items.size() > MAX_ENTRANCES) {
            document.get("entrances")
                    .orElseThrow()
                    .report(
                            RULE,
                            "there are " + items.size() + " entrances, but Olares allows " + MAX_ENTRANCES,
                            "serve several under one, by path");
        }
        FieldChecks.distinct(items, "name", RULE);
        return items.stream().flatMap(item -> entrance(item).stream()).toList();
    }

    private static Optional<Release.Entrance> entrance(Fields item) {
        Optional<String> name = name(item);
        String host = host(item);
        int port = port(item, 0).orElse(0);
        String title = FieldChecks.title(item, RULE).orElse(null);
        FieldChecks.given(item, "icon").ifPresent(icon -> FieldChecks.webAddress(icon, RULE));
        FieldChecks.given(item, "openMethod")
                .ifPresent(field ->
                        FieldChecks.word(field, "a way to open an entrance", RULE, "default", "iframe", "window"));
        String authLevel = FieldChecks.given(item, "authLevel")
                .flatMap(field ->
                        FieldChecks.word(field, "a level of authentication", RULE, "private", "internal", "public"))
                .orElse("private");
        return name.map(known -> new Release.Entrance(known, title, host, port, authLevel));
    }

    private static SortedMap<String, Integer> exposedPorts(List<Fields> items) {
        FieldChecks.distinct(items, "name", RULE);
        var exposed = new TreeMap<String, Integer>();
        for (Fields item : items) {
            host(item);
            port(item, 1);
            checkProtocol(item);
            int outside = item.get("exposePort")
                    .flatMap(field -> field.integer(1, LAST_PORT, RULE))
                    .orElse(FIRST_PICKED_PORT + exposed.size());
            name(item).ifPresent(name -> exposed.put(name, outside));
        }
        return exposed;
    }

    private static List<Scalar> gatewayWorkloads(Fields gateway) {
        var workloads = new ArrayList<Scalar>();
        for (Fields item : FieldChecks.maps(gateway, "entrances")) {
            FieldChecks.title(item, RULE);
            port(item, 1);
            checkProtocol(item);
            item.require("workload", "myapp").flatMap(Field::scalar).ifPresent(workloads::add);
        }
        return workloads;
    }

    private static void checkPolicy(Fields policy) {
        FieldChecks.text(policy, "uriRegex", "^/api/");
        FieldChecks.text(policy, "level", "public");
        FieldChecks.given(policy, "validDuration")
                .ifPresent(field -> FieldChecks.matching(
                        field,
                        "(?:\\d++(?:\\.\\d++)?(?:[num]?s|[mhdwy]))++",
                        RULE,
                        "a duration",
                        "write it like 3600s or 1h30m"));
    }

    private static Optional<Access.Upload> upload(Fields upload) {
        List<String> types = FieldChecks.someItems(upload, "fileType", "[pdf]").stream()
                .flatMap(item -> item.text().stream())
                .toList();
        Long limit = upload.get("limitedSize").flatMap(AccessReader::size).orElse(null);
        return upload.require("dest", "/data/uploads")
                .flatMap(field -> path(field, Rule.OLARES_UPLOAD)
                        .map(folder -> new Access.Upload(new Release.Upload(types, folder, limit), field.at())));
    }

    private static Optional<Long> size(Field field) {
        if (field.value() instanceof Scalar scalar && scalar.type() == Scalar.Type.INTEGER) {
            BigInteger bytes = scalar.number().orElseThrow().toBigInteger();
            if (bytes.signum() > 0 && bytes.bitLength() < Long.SIZE) {
                return Optional.of(bytes.longValue());
            }
        }
        field.report(
                Rule.OLARES_UPLOAD,
                field.label() + " must be a number of bytes above 0",
                "write it in digits, without quotes or a unit: 104857600 is 100 MiB");
        return Optional.empty();
    }

    private static Optional<Release.Websocket> websocket(Fields websocket) {
        Optional<Integer> port = port(websocket, 1);
        return websocket
                .require("url", "/ws")
                .flatMap(field -> path(field, RULE))
                .flatMap(url -> port.map(number -> new Release.Websocket(number, url)));
    }

    private static Optional<String> path(Field field, Rule rule) {
        return FieldChecks.matching(field, "/.*", rule, "an absolute path", "start it with /");
    }

    private static Optional<String> name(Fields item) {
        return item.require("name", "myapp")
                .flatMap(field -> FieldChecks.matching(
                        field,
                        "[A-Za-z0-9-]{1,63}",
                        RULE,
                        "a valid name",
                        "use at most 63 letters, digits and hyphens"));
    }

    private static String host(Fields item) {
        return item.require("host", "myapp")
                .flatMap(field -> FieldChecks.matching(
                        field,
                        "[a-z][a-z0-9-]{0,61}[a-z0-9]",
                        RULE,
                        "the name of a Service",
                        "use 2 to 63 lower-case letters, digits and inner hyphens, starting with a letter"))
                .orElse("");
    }

    private static Optional<Integer> port(Fields item, int least) {
        return item.require("port", "8080").flatMap(field -> field.integer(least, LAST_PORT, RULE));
    }

    private static void checkProtocol(Fields item) {
        FieldChecks.given(item, "protocol")
                .ifPresent(field -> FieldChecks.word(field, "a protocol that Olares knows", RULE, "tcp", "udp"));
    }
}
