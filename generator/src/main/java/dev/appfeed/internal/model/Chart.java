package dev.appfeed.internal.model;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.TextDecoder;
import dev.appfeed.internal.syntax.yaml.Mapping;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Helm chart as Helm would package it.
 *
 * @param path of its folder, as messages give it
 * @param metadata its {@code Chart.yaml}
 * @param values its {@code values.yaml}, laid over those of its subcharts
 * @param files by relative path, without what {@code .helmignore} excludes
 * @param supplied those of them that are dependencies from elsewhere
 */
public record Chart(
        String path,
        String name,
        String version,
        Mapping metadata,
        Mapping values,
        SortedMap<String, byte[]> files,
        Supplied supplied) {
    /**
     * The dependencies that the chart's folder does not vendor, by their paths in the chart.
     *
     * @param archives those that were downloaded, by appfeed or by Helm
     * @param folders those from the library, each with the folder that it is a copy of
     */
    public record Supplied(Set<String> archives, Map<String, String> folders) {
        /** Whether all these files of a recipe are downloads, or other versions of them. */
        public boolean areDownloads(List<String> paths) {
            Set<String> charts = archives.stream().map(Supplied::withoutVersion).collect(Collectors.toSet());
            return !paths.isEmpty()
                    && paths.stream().map(Supplied::withoutVersion).allMatch(charts::contains);
        }

        private static String withoutVersion(String archive) {
            return archive.replaceFirst("-v?\\d+(\\.[^/]*)?\\.tgz$", ".tgz");
        }
    }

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

    /** Those of unpacked subcharts too. The notes are not among them, as they make no resource. */
    public static boolean isTemplate(String path) {
        return ("/" + path).contains("/templates/") && !path.endsWith("/NOTES.txt");
    }

    public Stream<SourceText> templates() {
        return files.keySet().stream().filter(Chart::isTemplate).flatMap(file -> text(file).stream());
    }

    /** Whether a template has such a text, or a packed subchart could. */
    public boolean mayMention(Pattern text) {
        return files.keySet().stream().anyMatch(path -> path.endsWith(".tgz"))
                || templates()
                        .anyMatch(template -> text.matcher(template.text()).find());
    }

    /** Whether it may read what is in the cluster already. */
    public boolean mayLookUp() {
        return mayMention(Pattern.compile("\\blookup\\s+\""));
    }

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

    /** Where the library has one of its files. */
    public String pathOf(String file) {
        return supplied.folders().entrySet().stream()
                .filter(copy -> file.startsWith(copy.getKey() + "/"))
                .max(Map.Entry.comparingByKey())
                .map(copy -> copy.getValue() + file.substring(copy.getKey().length()))
                .orElse(path + "/" + file);
    }

    /** One of its files as text, to point into. */
    public Optional<SourceText> text(String file) {
        return Optional.ofNullable(files.get(file))
                .flatMap(bytes -> TextDecoder.decode(pathOf(file), bytes, false, new Problems()));
    }
}
