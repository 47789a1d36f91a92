package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.helm.Unpacker;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.syntax.FolderReader;
import dev.appfeed.internal.syntax.TextDecoder;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.NodeBudget;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The charts in a chart's {@code charts/} folder, unpacked or as archives. */
final class Subcharts {
    private static final Pattern EXACT_VERSION = Pattern.compile("v?\\d+\\.\\d+\\.\\d+(-[\\w.-]+)?");

    /** Laying their values over each other takes quadratic time. */
    private static final int MAX_DEPENDENCIES = 1000;

    private record Subchart(String name, String version, Optional<Mapping> values) {}

    private final String path;
    private final List<Subchart> found = new ArrayList<>();
    private final Unpacker unpacker = new Unpacker(FolderReader.MAX_APP_BYTES);
    private final NodeBudget nodes;
    private boolean brokenArchive;

    Subcharts(String path, Map<String, byte[]> files) {
        this.path = path;
        this.nodes = NodeBudget.ofApp(path);
        files.forEach((file, content) -> {
            if (file.matches("charts/[^/]+\\.tgz")) {
                unpack(file, content);
            } else if (file.matches("charts/[^/]+/Chart\\.yaml")) {
                String folder = file.substring(0, file.lastIndexOf('/') + 1);
                add(folder, content, files.get(folder + Chart.VALUES));
            }
        });
    }

    /** Reports each dependency that is not there. Helm goes by the name in a subchart's metadata, not by its file's. */
    boolean areVendored(Fields metadata) {
        if (Math.max(found.size(), metadata.itemsOf("dependencies").size()) > MAX_DEPENDENCIES) {
            metadata.report(
                    Rule.LIMIT_APP_SIZE,
                    "the chart has more than the limit of " + MAX_DEPENDENCIES + " dependencies",
                    "split it into several apps");
            return false;
        }
        boolean all = true;
        for (Fields dependency : metadata.itemsOf("dependencies").stream()
                .flatMap(item -> item.map().stream())
                .toList()) {
            Optional<Field> field = dependency.require("name", "postgresql");
            String name = field.flatMap(Field::text).orElse("");
            List<String> versions = found.stream()
                    .filter(chart -> chart.name().equals(name))
                    .map(Subchart::version)
                    .toList();
            Optional<String> wanted = dependency
                    .text("version")
                    .filter(EXACT_VERSION.asMatchPredicate())
                    .map(Subcharts::bare);
            // Helm says what is wrong with an archive that cannot be read.
            if (field.isPresent()
                    && !brokenArchive
                    && (versions.isEmpty()
                            || wanted.filter(version -> !versions.contains(version))
                                    .isPresent())) {
                all = false;
                field.get()
                        .report(
                                Rule.CHART_DEPENDENCY,
                                versions.isEmpty()
                                        ? "the dependency " + Messages.quoted(name)
                                                + " is not in charts/, and appfeed downloads nothing"
                                        : "charts/ has " + Messages.quoted(name) + " at version "
                                                + Messages.oneOf(versions) + ", not " + wanted.orElseThrow(),
                                "run `helm dependency update " + path + "` and commit charts/");
            }
        }
        return all;
    }

    /** The chart's values over its subcharts', each under its alias. A condition that nothing sets holds. */
    Mapping withTheirValues(Mapping metadata, Mapping own) {
        var values = new ValueTree(own.span());
        List<Mapping> dependencies = metadata.mappings("dependencies");
        dependencies.stream()
                .flatMap(dependency -> dependency.text("condition").stream())
                .filter(condition -> !condition.contains(","))
                .forEach(condition ->
                        values.put(List.of(condition.strip().split("\\.", YamlReader.MAX_DEPTH)), values.flag(true)));
        for (Subchart chart : found) {
            List<String> keys = dependencies.stream()
                    .filter(dependency -> dependency.text("name").equals(Optional.of(chart.name())))
                    .map(dependency -> dependency.text("alias").orElse(chart.name()))
                    .toList();
            (keys.isEmpty() ? List.of(chart.name()) : keys)
                    .forEach(key -> chart.values().ifPresent(map -> values.put(List.of(key), map)));
        }
        return values.merge(own).toMapping();
    }

    private void unpack(String file, byte[] archive) {
        try {
            Map<String, byte[]> files = unpacker.unpack(archive);
            add(file + "/", files.get(Chart.METADATA), files.get(Chart.VALUES));
        } catch (IOException e) {
            brokenArchive = true;
        }
    }

    private void add(String folder, byte @Nullable [] metadata, byte @Nullable [] values) {
        parse(folder + Chart.METADATA, metadata)
                .ifPresent(map -> found.add(new Subchart(
                        map.text("name").orElse(""),
                        bare(map.text("version").orElse("")),
                        parse(folder + Chart.VALUES, values))));
    }

    /** What is wrong with a subchart's files is for Helm to say. */
    private Optional<Mapping> parse(String file, byte @Nullable [] content) {
        return Optional.ofNullable(content)
                .filter(bytes -> bytes.length <= Folder.MAX_FILE_BYTES)
                .flatMap(bytes -> TextDecoder.decode(path + "/" + file, bytes, false, new Problems()))
                .flatMap(text -> YamlReader.read(text.text(), text::span, nodes, new Problems()))
                .filter(Mapping.class::isInstance)
                .map(Mapping.class::cast);
    }

    private static String bare(String version) {
        return version.replaceAll("^v|\\+.*", "");
    }
}
