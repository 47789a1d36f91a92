package dev.appfeed.internal.format.greatbear;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.model.ChartPlatform;
import dev.appfeed.internal.model.ChartRelease;
import dev.appfeed.internal.model.Deployment;
import dev.appfeed.internal.model.ValueTree;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.source.yaml.Mapping;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** How Great Bear installs a chart: one release, with each parameter at its key. */
record GreatBear(
        Chart chart,
        String metadataFile,
        Parameters parameters,
        boolean singleton,
        SortedMap<String, String> labels,
        Helm helm)
        implements ChartPlatform {
    private static final String INSTANCE_LABEL = "app.kubernetes.io/instance";

    @Override
    public List<ChartRelease> releases(Deployment deployment, Problems problems) {
        ValueTree values = parameters.keys().tree(chart, deployment.settings());
        RuntimeValues.compute(parameters.runtime(), deployment, helm, problems)
                .forEach((name, value) -> values.put(parameters.keys().of(name), values.text(value)));
        return List.of(ChartRelease.of(chart, deployment.instance(), values.toMapping()));
    }

    @Override
    public void check(Deployment deployment, List<ChartRelease.Output> outputs, Problems problems) {
        for (Mapping resource : outputs.get(0).resources()) {
            String kind = resource.text("kind").orElse("resource");
            // Helm does not render what is in crds/, so it cannot know its release.
            boolean rendered = !resource.span().path().contains("/crds/");
            if (rendered
                    && ValueTree.find(resource, List.of("metadata", "labels", INSTANCE_LABEL))
                            .isEmpty()) {
                problems.add(
                        Rule.GREATBEAR_INSTANCE_LABEL,
                        resource.entry("metadata")
                                .map(entry -> entry.key().span())
                                .orElse(resource.span()),
                        "this " + kind + " lacks the label by which Great Bear finds it",
                        "add `" + INSTANCE_LABEL + ": {{ .Release.Name }}` under metadata.labels");
            }
        }
    }

    @Override
    public Map<String, List<Mapping.Entry>> facts() {
        var facts = new ValueTree(chart.metadata().span());
        facts.put(List.of("singleton"), facts.flag(singleton));
        facts.put(
                List.of("keys"),
                new Mapping(
                        parameters.keys().facts(chart.metadata().span()),
                        chart.metadata().span()));
        parameters
                .runtime()
                .forEach(
                        parameter -> facts.put(List.of("runtime", parameter.name()), facts.text(parameter.template())));
        return Map.of(metadataFile, facts.toMapping().entries());
    }
}
