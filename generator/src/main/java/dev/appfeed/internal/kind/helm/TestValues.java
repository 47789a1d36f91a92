package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.syntax.FolderReader;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.NodeBudget;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the values files that a chart keeps in {@code ci/} to be tried with, as chart-testing does.
 *
 * @param path in the chart's folder
 */
public record TestValues(String path, Mapping values) {
    private static final String FOLDER = "ci";
    private static final int MAX_FILES = 100;

    /** Sorted by name. {@code .helmignore} usually excludes them, so they are read from the folder and not the chart. */
    public static List<TestValues> readAll(Folder chart, Problems problems) {
        var found = new Problems();
        var all = new ArrayList<TestValues>();
        var nodes = NodeBudget.ofApp(chart.path());
        new FolderReader(chart, found).subfolder(FOLDER).ifPresent(folder -> {
            List<String> names = folder.folder().names().stream()
                    .filter(name -> name.endsWith("values.yaml"))
                    .toList();
            if (names.size() > MAX_FILES) {
                found.add(
                        Rule.CHART_CI_VALUES,
                        Place.of(folder.folder().path()),
                        "only the first " + MAX_FILES + " of these files are tried",
                        "merge some of them");
            }
            names.stream()
                    .limit(MAX_FILES)
                    .forEach(name -> folder.text(name)
                            .flatMap(text -> YamlReader.readAsGo(text.text(), text::span, nodes, found))
                            .flatMap(root -> new Field("", root.span(), root, "the file", found).map())
                            .ifPresent(fields -> all.add(
                                    new TestValues(FOLDER + "/" + name, new Mapping(fields.entries(), fields.at())))));
        });
        found.list()
                .forEach(problem -> problems.add(problem.as(
                        problem.rule() == Rule.YAML_DUPLICATE_KEY ? Rule.CHART_DUPLICATE_KEY : Rule.CHART_CI_VALUES)));
        return all;
    }
}
