package dev.appfeed.internal.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.model.HelmShape;
import dev.appfeed.internal.model.HelmVersions;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.TextDecoder;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.NodeBudget;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The entries that a Helm index had before appfeed published to it.
 *
 * @param path where Helm's users read it
 * @param header its other top-level keys
 * @param versions by chart, highest first
 */
public record AdoptedIndex(String path, Mapping header, SortedMap<String, List<Mapping>> versions) {
    /** Where chart-releaser keeps the index. */
    public static final String ROOT = "index.yaml";

    /** Holds a signed copy of the old entries, so that they go wherever the feed goes. */
    public static final String COPIES = "adopted/";

    private static final HelmShape HEADER = HelmShape.struct(Map.of(
            "serverInfo",
            HelmShape.mapOf(HelmShape.ANY),
            "publicKeys",
            HelmShape.listOf(HelmShape.TEXT),
            "annotations",
            HelmShape.mapOf(HelmShape.TEXT))::get);
    private static final HelmShape ENTRIES = HelmShape.mapOf(HelmShape.listOf(entryShape()));
    private static final Comparator<Mapping> HIGHEST_FIRST =
            Comparator.comparing(AdoptedIndex::versionOf, HelmVersions::compare).reversed();

    /** Empty if the file is not meant as a Helm index, or after reporting why it cannot be read. */
    public static Optional<AdoptedIndex> read(String path, byte[] content, Problems problems) {
        if (!new String(content, UTF_8).contains("entries")) {
            return Optional.empty();
        }
        Node root = TextDecoder.decode(path, content, false, problems)
                .flatMap(text -> YamlReader.read(text.text(), text::span, NodeBudget.ofHelmIndex(path), problems))
                .orElse(Nodes.EMPTY);
        if (!(root instanceof Mapping index) || index.entry("entries").isEmpty()) {
            return Optional.empty();
        }
        Node written = index.get("entries").orElse(Nodes.EMPTY);
        if (!(ENTRIES.fit(written, misfit -> {}).orElse(null) instanceof Mapping charts)) {
            problems.add(
                    Rule.PUBLISH_EARLIER,
                    written.span(),
                    "entries is not a map",
                    "list each chart's versions under its name");
            return Optional.empty();
        }
        var versions = new TreeMap<String, List<Mapping>>();
        charts.entries()
                .forEach(chart -> versions.put(
                        chart.name(),
                        charts.mappings(chart.name()).stream()
                                .sorted(HIGHEST_FIRST)
                                .toList()));
        return Optional.of(
                new AdoptedIndex(path, (Mapping) HEADER.fit(index, misfit -> {}).orElseThrow(), versions));
    }

    public static String versionOf(Mapping entry) {
        return entry.text("version").orElse("");
    }

    public AdoptedIndex without(Predicate<Mapping> unwanted) {
        var kept = new TreeMap<>(versions);
        kept.replaceAll(
                (chart, entries) -> entries.stream().filter(unwanted.negate()).toList());
        kept.values().removeIf(List::isEmpty);
        return new AdoptedIndex(path, header, kept);
    }

    public List<Mapping> entriesOf(String chart) {
        return versions.getOrDefault(chart, List.of());
    }

    /** To Helm, {@code v1.2} is {@code 1.2.0}. Another build, such as {@code 1.2.0+2}, can be asked for by itself. */
    public Optional<Mapping> entry(String chart, String version) {
        return entriesOf(chart).stream()
                .filter(entry -> HelmVersions.compare(versionOf(entry), version) == 0
                        && build(versionOf(entry)).equals(build(version)))
                .findFirst();
    }

    /** Where an entry's archive is in the publication, unless its address is an absolute one. */
    public Optional<String> archiveOf(Mapping entry) {
        return Nodes.items(entry, "urls").stream()
                .flatMap(Nodes::scalars)
                .map(Scalar::text)
                .findFirst()
                .filter(url -> !url.contains(":") && !url.startsWith("/"))
                .map(url -> path.substring(0, path.length() - ROOT.length())
                        + url.replaceFirst("^\\./", "").replace("%2B", "+"));
    }

    /** The index with its old entries, and with those of ours whose versions it lacks. */
    public byte[] with(List<HelmRepository.Entry> ours) {
        var all = new TreeMap<>(versions);
        HelmRepository.versions(ours, path.equals(ROOT) ? HelmRepository.FOLDER : "")
                .forEach((chart, entries) -> all.put(
                        chart,
                        Stream.concat(
                                        entries.stream()
                                                .filter(entry -> entry(chart, versionOf(entry))
                                                        .isEmpty()),
                                        entriesOf(chart).stream())
                                .sorted(HIGHEST_FIRST)
                                .toList()));
        return HelmRepository.write(header, all);
    }

    private static String build(String version) {
        return version.replaceFirst("^[^+]*", "");
    }

    /** Helm matches keys in any case, and still knows a few from Helm 2. */
    private static HelmShape entryShape() {
        var fields = new TreeMap<String, HelmShape>(String.CASE_INSENSITIVE_ORDER);
        fields.putAll(HelmShape.METADATA_FIELDS);
        fields.put("urls", HelmShape.listOf(HelmShape.TEXT));
        fields.put("removed", HelmShape.FLAG);
        List.of("created", "digest", "checksum", "engine", "tillerVersion", "url")
                .forEach(key -> fields.put(key, HelmShape.TEXT));
        return HelmShape.struct(fields::get);
    }
}
