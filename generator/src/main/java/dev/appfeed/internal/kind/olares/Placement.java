package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.kind.olares.ManifestVersions.InstallModel;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a package's charts are installed, and how often.
 *
 * @param subcharts none unless the install model is v2
 * @param allowsCopies whether one user may install it several times
 */
record Placement(Scope scope, List<Subchart> subcharts, boolean allowsCopies) {
    /** Whose namespace a release gets. */
    enum Scope {
        USER,
        SHARED,
        USER_SPACE,
        MIDDLEWARE;

        String namespace(String release, String user) {
            return switch (this) {
                case USER -> release + "-" + user;
                case SHARED -> release + "-shared";
                case USER_SPACE -> "user-space-" + user;
                case MIDDLEWARE -> release + "-middleware";
            };
        }
    }

    /** A chart in the folder of that name. */
    record Subchart(String name, Scope scope, Span at) {}

    static Placement read(Sections sections, ManifestVersions schema) {
        Optional<Field> shared = FieldChecks.enabled(sections.options(), "shared");
        shared.ifPresent(field -> checkShared(field, sections, schema));
        Optional<Field> multiple = FieldChecks.enabled(sections.options(), "allowMultipleInstall");
        FieldChecks.enabled(sections.options(), "templateOnly")
                .filter(field -> multiple.isEmpty())
                .ifPresent(field -> field.report(
                        Rule.OLARES_SCHEMA,
                        "a template is installed only as copies, which this app does not allow",
                        "add `allowMultipleInstall: true`"));
        return new Placement(
                shared.isPresent() ? Scope.SHARED : unsharedScope(sections),
                schema.model() == InstallModel.V2 ? subcharts(sections.spec()) : List.of(),
                multiple.isPresent());
    }

    private static Scope unsharedScope(Sections sections) {
        if (sections.document().text("olaresManifest.type").equals(Optional.of("middleware"))) {
            return Scope.MIDDLEWARE;
        }
        return sections.spec().text("namespace").equals(Optional.of("user-space")) ? Scope.USER_SPACE : Scope.USER;
    }

    private static void checkShared(Field shared, Sections sections, ManifestVersions schema) {
        if (schema.model() != InstallModel.V3) {
            shared.report(
                    Rule.OLARES_SCHEMA, "only a v3 app can be shared this way", "set `apiVersion: v3`, or remove this");
            return;
        }
        if (FieldChecks.enabled(sections.spec(), "onlyAdmin").isEmpty()) {
            shared.report(
                    Rule.OLARES_SCHEMA,
                    "a shared app must be one that only an administrator installs",
                    "add `onlyAdmin: true` under `spec`");
        }
        Optional<Fields> appScope = sections.options().map("appScope");
        Stream.of(
                        sections.spec().get("subCharts").filter(Placement::hasItems),
                        appScope.flatMap(scope -> FieldChecks.enabled(scope, "clusterScoped")),
                        appScope.flatMap(scope -> scope.get("appRef")).filter(Placement::hasItems))
                .flatMap(Optional::stream)
                .forEach(field ->
                        field.report(Rule.OLARES_SCHEMA, "a shared app cannot have " + field.label(), "remove it"));
    }

    private static boolean hasItems(Field field) {
        return !field.list().orElse(List.of()).isEmpty();
    }

    private static List<Subchart> subcharts(Fields spec) {
        List<Fields> items =
                FieldChecks.someItems(spec, "subCharts", "[{name: myappserver, shared: true}, {name: myapp}]").stream()
                        .flatMap(item -> item.map().stream())
                        .toList();
        FieldChecks.distinct(items, "name", Rule.OLARES_NAME);
        var byName = new LinkedHashMap<String, Subchart>();
        for (Fields item : items) {
            Scope scope = item.flag("shared").orElse(false) ? Scope.SHARED : Scope.USER;
            item.require("name", "myappserver")
                    .ifPresent(field -> FieldChecks.matching(
                                    field,
                                    "[a-z0-9]([a-z0-9-]{0,51}[a-z0-9])?",
                                    Rule.OLARES_NAME,
                                    "a name for a Helm release",
                                    "use at most 53 lower-case letters, digits and inner hyphens")
                            .ifPresent(name -> byName.putIfAbsent(name, new Subchart(name, scope, field.at()))));
        }
        if (!items.isEmpty()
                && items.stream().noneMatch(item -> item.flag("shared").orElse(false))) {
            spec.get("subCharts")
                    .orElseThrow()
                    .report(
                            Rule.OLARES_SCHEMA,
                            "a v2 app needs a shared subchart",
                            "add `shared: true` to the server's");
        }
        return List.copyOf(byName.values());
    }
}
