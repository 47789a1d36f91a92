package dev.appfeed.internal.kind.olares;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.kind.helm.ChartPlatform;
import dev.appfeed.internal.kind.helm.ChartRelease;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import java.util.List;
import java.util.Map;

/** How Olares installs one package. */
record OlaresPlatform(String app, Views<Manifest> manifests, Charts charts, Map<String, List<Mapping.Entry>> facts)
        implements ChartPlatform {

    @Override
    public List<ChartRelease> releases(ResolvedInstance deployment, Problems problems) {
        var installation = Installation.of(app, manifests, deployment);
        Mapping values = InjectedValues.of(installation, deployment, charts);
        List<Placement.Subchart> subcharts = installation.manifest().placement().subcharts();
        if (subcharts.isEmpty()) {
            return List.of(new ChartRelease(charts.root(), installation.release(), installation.namespace(), values));
        }
        return subcharts.stream()
                .filter(subchart -> installation.byAdmin() || subchart.scope() != Placement.Scope.SHARED)
                .map(subchart -> new ChartRelease(
                        charts.subchart(subchart.name()),
                        subchart.name(),
                        subchart.scope().namespace(subchart.name(), installation.user()),
                        values))
                .toList();
    }

    @Override
    public void check(ResolvedInstance deployment, List<ChartRelease.Output> outputs, Problems problems) {
        var installation = Installation.of(app, manifests, deployment);
        List<ReleasedResource> resources = outputs.stream()
                .flatMap(
                        output -> output.resources().stream().map(body -> new ReleasedResource(body, output.release())))
                .toList();
        new WorkloadRules(installation, resources, problems).check();
        new WorkloadReferences(installation, resources, problems).check();
        RequirementsRule.check(installation, resources, problems);
        PrivilegeRules.check(resources, problems);
    }

    @Override
    public Rule invalidDefault() {
        return Rule.OLARES_ENV;
    }

    /** An environment is one user's Olares, where a second instance would be the same release. */
    @Override
    public boolean singleton() {
        return !manifests.admin().placement().allowsCopies();
    }

    @Override
    public Release.Olares olares() {
        Manifest manifest = manifests.admin();
        Access access = manifest.access();
        return new Release.Olares(
                manifest.schema().model().label(),
                access.entrances(),
                manifest.middleware().stream()
                        .map(request -> request.kind().label())
                        .toList(),
                access.upload() == null ? null : access.upload().settings(),
                access.websocket());
    }

    @Override
    public List<Node> openedPorts() {
        return manifests.admin().access().ports().stream().map(Node.class::cast).toList();
    }
}
