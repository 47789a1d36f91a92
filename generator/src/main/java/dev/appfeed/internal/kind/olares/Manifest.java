package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.model.Dependency;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.reader.CommonFields;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.util.List;
import java.util.Set;

/**
 * One view of {@code OlaresManifest.yaml}, without its prose.
 *
 * @param budgets one for each accelerator mode, or the only one
 */
record Manifest(
        Span at,
        ManifestVersions schema,
        Placement placement,
        List<String> architectures,
        List<ResourceRequirements> budgets,
        Access access,
        Replicas replicas,
        Set<Permission> permissions,
        List<Middleware> middleware,
        List<Variable> envs,
        List<Dependency> dependencies) {

    static Manifest read(Fields document) {
        KnownKeys.check(document);
        var sections = Sections.of(document);
        ManifestVersions schema = ManifestVersions.read(sections);
        List<String> architectures = architectures(sections.spec());
        return new Manifest(
                document.at(),
                schema,
                Placement.read(sections, schema),
                architectures,
                RequirementsReader.read(sections, schema, architectures),
                AccessReader.read(sections),
                Replicas.read(document),
                Permission.read(sections.permission()),
                Middleware.read(document),
                OlaresEnvReader.read(document, schema),
                DependencyReader.read(sections.options(), schema));
    }

    private static List<String> architectures(Fields spec) {
        List<Field> items = FieldChecks.someItems(spec, "supportArch", "[amd64, arm64]");
        FieldChecks.distinct(items, Rule.OLARES_FIELD);
        return items.stream()
                .flatMap(item -> CommonFields.architecture(item).stream())
                .distinct()
                .toList();
    }
}
