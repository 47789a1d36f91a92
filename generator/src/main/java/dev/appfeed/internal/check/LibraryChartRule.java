package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.model.HelmShape;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import java.util.List;

/** A library chart's {@code Chart.yaml} must have the types that Helm wants. Helm itself tells for a chart that is rendered. */
final class LibraryChartRule implements AppRule {
    @Override
    public void check(App app, List<Instance> instances, Problems problems) {
        app.recipe()
                .chart()
                .filter(Chart::isLibrary)
                .ifPresent(
                        chart -> HelmShape.metadata(
                                chart.metadata(),
                                misfit -> problems.add(
                                        Rule.CHART_METADATA,
                                        misfit.span(),
                                        "Helm does not take " + misfit.describe()
                                                + " here, so it cannot load this chart; the repository's index leaves the value out",
                                        "write maintainers and dependencies as lists like [{name: x}], keywords and sources as lists of text, deprecated as true or false, annotations as a map of text, and the rest as text")));
    }
}
