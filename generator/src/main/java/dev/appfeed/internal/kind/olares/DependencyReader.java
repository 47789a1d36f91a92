package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.kind.olares.ManifestVersions.InstallModel;
import dev.appfeed.internal.model.Dependency;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads {@code options.dependencies}, one of which says which versions of Olares can install the app. */
final class DependencyReader {
    private static final String SYSTEM = "system";

    private DependencyReader() {}

    static List<Dependency> read(Fields options, ManifestVersions schema) {
        Optional<Field> list = options.require("dependencies", "[" + systemDependency(schema) + "]");
        var dependencies = new ArrayList<Dependency>();
        boolean namesOlares = false;
        for (Fields item : FieldChecks.maps(options, "dependencies")) {
            Optional<String> name = FieldChecks.text(item, "name", "olares");
            Optional<String> type = item.require("type", Dependency.APPLICATION)
                    .flatMap(field -> FieldChecks.word(
                            field,
                            "a type of dependency",
                            Rule.OLARES_FIELD,
                            SYSTEM,
                            Dependency.APPLICATION,
                            "middleware"));
            Optional<Field> version = item.require("version", "'>=1.0.0'");
            Optional<VersionRange> range = version.flatMap(DependencyReader::range);
            if (name.equals(Optional.of("olares")) && type.orElse(SYSTEM).equals(SYSTEM)) {
                namesOlares = true;
                range.ifPresent(allowed -> checkSystemRange(allowed, version.orElseThrow(), schema));
            }
            if (name.isPresent() && type.isPresent()) {
                dependencies.add(new Dependency(
                        name.get(),
                        type.get(),
                        version.flatMap(Field::text).orElse(null),
                        item.flag("mandatory").orElse(false),
                        item.get("name").orElseThrow().at()));
            }
        }
        if (!namesOlares) {
            list.ifPresent(field -> field.report(
                    Rule.OLARES_SYSTEM_VERSION,
                    "no dependency says which versions of Olares the app needs",
                    "add `" + systemDependency(schema) + "`"));
        }
        return dependencies;
    }

    private static Optional<VersionRange> range(Field field) {
        return field.text().flatMap(text -> {
            Optional<VersionRange> range = VersionRange.parse(text);
            if (range.isEmpty()) {
                field.report(
                        Rule.OLARES_FIELD,
                        Messages.quoted(text) + " is not a range of versions",
                        "write it like '>=1.2.0' or '>=1.2.0,<2.0.0'");
            }
            return range;
        });
    }

    private static void checkSystemRange(VersionRange range, Field field, ManifestVersions schema) {
        List<String> unfit = schema.model() == InstallModel.V3
                ? List.of("1.12.5", "1.12.0", "0.1.0")
                : List.of("1.12.6", "1.12.2", "2.0.0");
        unfit.stream()
                .filter(version -> range.allows(OlaresVersion.of(version)))
                .findFirst()
                .ifPresent(version -> field.report(
                        Rule.OLARES_SYSTEM_VERSION,
                        "this allows Olares " + version + ", which the store does not accept for a "
                                + schema.model().label() + " app",
                        "write " + fitRange(schema)
                                + (schema.model() == InstallModel.V3 ? "" : ", or move the app to apiVersion v3")));
    }

    private static String systemDependency(ManifestVersions schema) {
        return "{name: olares, type: system, version: " + fitRange(schema) + "}";
    }

    private static String fitRange(ManifestVersions schema) {
        return schema.model() == InstallModel.V3 ? "'>=1.12.6-0'" : "'>=1.12.3-0,<1.12.6'";
    }
}
