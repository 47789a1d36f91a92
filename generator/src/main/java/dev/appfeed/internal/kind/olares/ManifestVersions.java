package dev.appfeed.internal.kind.olares;

import static java.util.stream.Collectors.joining;

import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The two versions that decide what a manifest may hold.
 *
 * @param legacy whether {@code olaresManifest.version} is below the current one
 * @param model its {@code apiVersion}
 */
record ManifestVersions(boolean legacy, InstallModel model) {
    static final String CURRENT = "0.12.0";

    /** How a package becomes Helm releases. */
    enum InstallModel {
        /** One chart. */
        V1,
        /** Several subcharts, of which the shared ones are installed once for all users. */
        V2,
        /** One chart, whose workloads Olares scales. */
        V3;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static boolean isLegacy(String version) {
        return OlaresVersion.parse(version)
                .filter(parsed -> parsed.compareTo(OlaresVersion.of(CURRENT)) < 0)
                .isPresent();
    }

    static ManifestVersions read(Sections sections) {
        Fields document = sections.document();
        Optional<Field> version = document.require("olaresManifest.version", "'" + CURRENT + "'");
        version.filter(field -> field.text()
                        .filter(text -> OlaresVersion.parse(text).isEmpty())
                        .isPresent())
                .ifPresent(
                        field -> field.report(Rule.OLARES_SCHEMA, "this is not a version", "write '" + CURRENT + "'"));
        var schema = new ManifestVersions(
                version.flatMap(Field::text).filter(ManifestVersions::isLegacy).isPresent(),
                FieldChecks.given(document, "apiVersion")
                        .flatMap(field ->
                                FieldChecks.word(field, "an install model", Rule.OLARES_SCHEMA, "v1", "v2", "v3"))
                        .map(word -> InstallModel.valueOf(word.toUpperCase(Locale.ROOT)))
                        .orElse(InstallModel.V1));
        if (schema.legacy) {
            schema.reportNewFields(sections);
        } else if (version.isPresent()) {
            schema.reportOldFields(sections);
        }
        return schema;
    }

    private void reportNewFields(Sections sections) {
        List<Field> used = Stream.of(
                        sections.document().get("apiVersion").filter(field -> model == InstallModel.V3),
                        sections.document().get("workloadReplicas"),
                        sections.document().get("overlayGateway"),
                        sections.spec().get("accelerator"),
                        FieldChecks.enabled(sections.options(), "LLMGatewaySupported"),
                        FieldChecks.enabled(sections.options(), "templateOnly"),
                        FieldChecks.enabled(sections.options(), "shared"),
                        FieldChecks.enabled(sections.permission(), "appCommon"),
                        FieldChecks.enabled(sections.permission(), "externalData"),
                        FieldChecks.enabled(sections.permission(), "loginOlaresCLI"))
                .flatMap(Optional::stream)
                .toList();
        if (!used.isEmpty()) {
            sections.document()
                    .get("olaresManifest.version")
                    .orElseThrow()
                    .report(
                            Rule.OLARES_SCHEMA,
                            "this schema version is too old for "
                                    + used.stream().map(Field::label).collect(joining(", ")),
                            "raise it to '" + CURRENT + "'");
        }
    }

    private void reportOldFields(Sections sections) {
        Stream.of(
                        sections.document().get("provider"),
                        sections.permission().get("provider"),
                        sections.spec().get("supportedGpu"))
                .flatMap(Optional::stream)
                .filter(field ->
                        !(field.value() instanceof Sequence list && list.items().isEmpty()))
                .forEach(field -> field.report(
                        Rule.OLARES_SCHEMA,
                        field.label() + " is not allowed from schema version " + CURRENT,
                        "remove it"));
        if (model != InstallModel.V2) {
            sections.document().require("workloadReplicas", "{myapp: 1}");
        }
    }
}
