package dev.appfeed.internal.kind.greatbear;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.kind.helm.ChartPlatform;
import dev.appfeed.internal.kind.helm.ChartRelease;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** How Great Bear installs a chart: one release, with each parameter at its key. */
record GreatBearPlatform(
        Chart chart,
        String metadataFile,
        Parameters parameters,
        boolean singleton,
        SortedMap<String, String> labels,
        Helm helm)
        implements ChartPlatform {
    private static final String INSTANCE_LABEL = "app.kubernetes.io/instance";

    @Override
    public List<ChartRelease> releases(ResolvedInstance deployment, Problems problems) {
        ValueTree values = parameters.keys().tree(chart, deployment.settings());
        RuntimeValues.compute(parameters.runtime(), deployment, helm, problems)
                .forEach((name, value) -> values.put(parameters.keys().of(name), values.text(value)));
        return List.of(ChartRelease.of(chart, deployment.instance(), values.toMapping()));
    }

    @Override
    public void check(ResolvedInstance deployment, List<ChartRelease.Output> outputs, Problems problems) {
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
