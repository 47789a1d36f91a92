package dev.appfeed.internal.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.model.HelmShape;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Sequence;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import dev.appfeed.internal.syntax.yaml.YamlWriter;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes {@code charts/}: an archive for each chart, and the {@code index.yaml} that Helm reads. */
public final class HelmRepository {
    public static final String FOLDER = "charts/";
    public static final String INDEX = FOLDER + "index.yaml";

    /** An archive in the index, with its {@code Chart.yaml} and the date of its release. */
    public record Entry(
            Release.Chart chart, Mapping metadata, @Nullable Instant created) {}

    private HelmRepository() {}

    static String pathOf(Chart chart) {
        return FOLDER + chart.name() + "-" + chart.version() + ".tgz";
    }

    /** Each chart's entries come highest version first. */
    public static byte[] index(List<Entry> entries) {
        return write(Nodes.EMPTY, versions(entries, ""));
    }

    /** By chart. {@code folder} leads from the index to the archives. */
    static Map<String, List<Mapping>> versions(List<Entry> entries, String folder) {
        var versions = new LinkedHashMap<String, List<Mapping>>();
        // An app that was renamed shares its chart's archive with its former self.
        var paths = new HashSet<String>();
        for (Entry entry : entries) {
            if (paths.add(entry.chart().path())) {
                versions.computeIfAbsent(entry.chart().name(), name -> new ArrayList<>())
                        .add(version(entry, folder));
            }
        }
        return versions;
    }

    /** {@code header} has any other keys of the index's top level. */
    static byte[] write(Mapping header, Map<String, List<Mapping>> versions) {
        Instant generated = versions.values().stream()
                .flatMap(List::stream)
                .flatMap(version -> created(version).stream())
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        var charts = new LinkedHashMap<String, Node>();
        versions.forEach((name, entries) -> charts.put(name, Nodes.list(entries.stream())));
        var index = new ValueTree(header.span());
        index.put(List.of("apiVersion"), index.text("v1"))
                .put(List.of("generated"), index.text(generated.toString()))
                .merge(header)
                .put(List.of("entries"), Nodes.map(charts));
        return YamlWriter.write(index.toMapping()).getBytes(UTF_8);
    }

    private static Optional<Instant> created(Mapping version) {
        try {
            return version.text("created").map(Instant::parse);
        } catch (DateTimeParseException notRfc3339) {
            return Optional.empty();
        }
    }

    /** All that the index takes from a {@code Chart.yaml}, as {@link #fromYaml} reads it. */
    public static String knownYaml(Mapping metadata) {
        return YamlWriter.write(known(metadata));
    }

    public static Mapping fromYaml(String yaml) {
        return (Mapping) YamlReader.read(new SourceText(INDEX, yaml, false), new Problems())
                .orElseThrow();
    }

    private static Mapping version(Entry entry, String folder) {
        Mapping metadata = entry.metadata();
        var version = new ValueTree(metadata.span());
        String fileName = entry.chart().path().substring(FOLDER.length());
        return version.put(List.of("apiVersion"), version.text("v1"))
                .merge(known(metadata))
                .put(List.of("urls"), new Sequence(List.of(version.text(folder + fileName)), metadata.span()))
                .put(
                        List.of("created"),
                        version.text(Objects.requireNonNullElse(entry.created(), Instant.EPOCH)
                                .toString()))
                .put(List.of("digest"), version.text(entry.chart().sha256()))
                .toMapping();
    }

    private static Mapping known(Mapping metadata) {
        return HelmShape.metadata(metadata, misfit -> {});
    }
}
