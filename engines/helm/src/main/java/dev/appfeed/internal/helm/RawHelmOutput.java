package dev.appfeed.internal.helm;

import java.util.List;

/**
 * What Helm's engine made of a chart, before it is split into documents.
 *
 * @param templates those that gave any text, in the order of their names
 * @param enabledCharts the subcharts that are switched on, each as {@code charts/NAME/} or deeper, under its alias
 */
record RawHelmOutput(List<Template> templates, List<String> enabledCharts) {

    /**
     * @param name as in {@code .Template.Name}
     * @param path a key of {@link ChartFiles#files()}
     */
    record Template(String name, String path, String text) {}
}
