package dev.appfeed.internal.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import dev.appfeed.internal.syntax.yaml.YamlWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes {@code charts/}: an archive for each chart, and the {@code index.yaml} that Helm reads. */
public final class HelmRepository {
    public static final String FOLDER = "charts/";
    public static final String INDEX = FOLDER + "index.yaml";

    /** Helm refuses a whole index for one key that it does not know, so only these are copied from a Chart.yaml. */
    private static final Map<String, Set<String>> KNOWN_KEYS = Map.of(
            "",
                    Stream.concat(Stream.of("name", "version"), Chart.OTHER_METADATA.stream())
                            .collect(Collectors.toUnmodifiableSet()),
            "maintainers", Set.of("name", "email", "url"),
            "dependencies",
                    Set.of("name", "version", "repository", "condition", "tags", "enabled", "import-values", "alias"));

    /** An archive in the index, with its {@code Chart.yaml} and the date of its release. */
    public record Entry(
            Release.Chart chart, Mapping metadata, @Nullable Instant created) {}

    private HelmRepository() {}

    static String pathOf(Chart chart) {
        return FOLDER + chart.name() + "-" + chart.version() + ".tgz";
    }

    /** Each chart's entries come highest version first. */
    public static byte[] index(List<Entry> entries) {
        Span at = new SourceText(INDEX, "", false).span(0, 0);
        var index = new ValueTree(at);
        Instant generated = entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.created()))
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        var versions = new LinkedHashMap<String, List<Node>>();
        // An app that was renamed shares its chart's archive with its former self.
        var paths = new HashSet<String>();
        for (Entry entry : entries) {
            if (paths.add(entry.chart().path())) {
                versions.computeIfAbsent(entry.chart().name(), name -> new ArrayList<>())
                        .add(version(entry));
            }
        }
        List<Mapping.Entry> charts = versions.entrySet().stream()
                .map(chart -> new Mapping.Entry(index.text(chart.getKey()), new Sequence(chart.getValue(), at)))
                .toList();
        index.put(List.of("apiVersion"), index.text("v1"))
                .put(List.of("generated"), index.text(generated.toString()))
                .put(List.of("entries"), new Mapping(charts, at));
        return YamlWriter.write(index.toMapping()).getBytes(UTF_8);
    }

    /** All that the index takes from a {@code Chart.yaml}, as {@link #fromYaml} reads it. */
    public static String knownYaml(Mapping metadata) {
        return YamlWriter.write(known(metadata, ""));
    }

    public static Mapping fromYaml(String yaml) {
        return (Mapping) YamlReader.read(new SourceText(INDEX, yaml, false), new Problems())
                .orElseThrow();
    }

    private static Node version(Entry entry) {
        Mapping metadata = entry.metadata();
        var version = new ValueTree(metadata.span());
        String fileName = entry.chart().path().substring(FOLDER.length());
        return version.put(List.of("apiVersion"), version.text("v1"))
                .merge((Mapping) known(metadata, ""))
                .put(List.of("urls"), new Sequence(List.of(version.text(fileName)), metadata.span()))
                .put(
                        List.of("created"),
                        version.text(Objects.requireNonNullElse(entry.created(), Instant.EPOCH)
                                .toString()))
                .put(List.of("digest"), version.text(entry.chart().sha256()))
                .toMapping();
    }

    /** Every value but the two flags is text, or a version such as 1.10 would be read as a number. */
    private static Node known(Node node, String key) {
        if (node instanceof Mapping map) {
            Set<String> keys = KNOWN_KEYS.get(key);
            return new Mapping(
                    map.entries().stream()
                            .filter(entry -> !entry.value().isNull() && (keys == null || keys.contains(entry.name())))
                            .map(entry -> new Mapping.Entry(
                                    entry.key(), known(entry.value(), keys == null ? key : entry.name())))
                            .toList(),
                    map.span());
        }
        if (node instanceof Sequence list) {
            return new Sequence(
                    list.items().stream().map(item -> known(item, key)).toList(), list.span());
        }
        return key.equals("deprecated") || key.equals("enabled") ? node : ((Scalar) node).as(Scalar.Type.TEXT);
    }
}
