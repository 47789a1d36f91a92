package dev.appfeed.internal.model;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.TextDecoder;
import dev.appfeed.internal.syntax.yaml.Mapping;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * A Helm chart as Helm would package it.
 *
 * @param path of its folder, as messages give it
 * @param metadata its {@code Chart.yaml}
 * @param values its {@code values.yaml}, laid over those of its subcharts
 * @param files by relative path, without what {@code .helmignore} excludes
 */
public record Chart(
        String path, String name, String version, Mapping metadata, Mapping values, SortedMap<String, byte[]> files) {
    public static final String METADATA = "Chart.yaml";
    public static final String VALUES = "values.yaml";
    public static final String SCHEMA = "values.schema.json";

    /** The keys that Helm knows in a Chart.yaml, besides name and version. */
    public static final List<String> OTHER_METADATA = List.of(
            "apiVersion",
            "appVersion",
            "kubeVersion",
            "type",
            "description",
            "home",
            "icon",
            "sources",
            "keywords",
            "maintainers",
            "dependencies",
            "annotations",
            "deprecated",
            "condition",
            "tags");

    /** A library chart only lends templates to others, and cannot be installed. */
    public boolean isLibrary() {
        return metadata.scalar("type")
                .filter(type -> type.text().equals("library"))
                .isPresent();
    }

    public boolean isDeprecated() {
        return metadata.scalar("deprecated").flatMap(HelmShape::flag).orElse(false);
    }

    /** Where {@code Chart.yaml} has its name or its version. */
    public Span placeOf(String key) {
        return metadata.scalar(key).orElseThrow().span();
    }

    /** One of its files as text, to point into. */
    public Optional<SourceText> text(String file) {
        return Optional.ofNullable(files.get(file))
                .flatMap(bytes -> TextDecoder.decode(path + "/" + file, bytes, false, new Problems()));
    }
}
