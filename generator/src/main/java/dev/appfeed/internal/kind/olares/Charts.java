package dev.appfeed.internal.kind.olares;

import static java.util.Objects.requireNonNull;

import dev.appfeed.internal.dependency.ChartSource;
import dev.appfeed.internal.kind.helm.ChartReader;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.FolderReader;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The charts of one package.
 *
 * @param subcharts by folder; those that a v2 manifest names, in either view
 * @param templates of the charts that are installed
 */
record Charts(Chart root, SortedMap<String, Chart> subcharts, List<SourceText> templates) {
    /** Empty after reporting a subchart that cannot be read. */
    static Optional<Charts> read(Chart root, Views<Manifest> manifests, FolderReader files) {
        var found = new TreeMap<String, Optional<Chart>>();
        manifests
                .both()
                .flatMap(manifest -> manifest.placement().subcharts().stream())
                .forEach(subchart -> found.computeIfAbsent(subchart.name(), name -> read(subchart, files)));
        if (found.containsValue(Optional.<Chart>empty())) {
            return Optional.empty();
        }
        var subcharts = new TreeMap<String, Chart>();
        found.forEach((name, chart) -> subcharts.put(name, chart.orElseThrow()));
        Stream<Chart> installed = subcharts.isEmpty() ? Stream.of(root) : subcharts.values().stream();
        return Optional.of(
                new Charts(root, subcharts, installed.flatMap(Charts::templates).toList()));
    }

    Chart subchart(String name) {
        return requireNonNull(subcharts.get(name));
    }

    private static Optional<Chart> read(Placement.Subchart subchart, FolderReader files) {
        if (!files.folder().hasFolder(subchart.name())) {
            List<String> folders = files.folder().names().stream()
                    .filter(files.folder()::hasFolder)
                    .toList();
            files.problems()
                    .add(
                            Rule.APP_MISSING_FILE,
                            subchart.at(),
                            "the app has no folder for the subchart " + Messages.quoted(subchart.name()),
                            Messages.suggest(
                                    subchart.name(),
                                    folders,
                                    "put its chart in a folder of that name, beside this file"));
        }
        return files.subfolder(subchart.name()).flatMap(folder -> ChartReader.read(folder, ChartSource.NONE));
    }

    private static Stream<SourceText> templates(Chart chart) {
        return chart.files().keySet().stream()
                .filter(path -> path.startsWith("templates/"))
                .flatMap(path -> chart.text(path).stream());
    }
}
