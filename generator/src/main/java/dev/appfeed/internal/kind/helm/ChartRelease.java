package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import java.util.List;
import java.util.Objects;

/**
 * One {@code helm install} or {@code helm upgrade}.
 *
 * @param values laid over the chart's own, as {@code -f} does
 */
public record ChartRelease(Chart chart, String name, String namespace, Mapping values, boolean upgrade) {
    public ChartRelease(Chart chart, String name, String namespace, Mapping values) {
        this(chart, name, namespace, values, false);
    }

    /** The release of an instance, under its own name. */
    public static ChartRelease of(Chart chart, Instance instance, Mapping values) {
        return new ChartRelease(
                chart, instance.name(), Objects.requireNonNullElse(instance.namespace(), "default"), values);
    }

    /** The same release with more values laid over its own. */
    ChartRelease with(Mapping more) {
        return new ChartRelease(
                chart,
                name,
                namespace,
                new ValueTree(values.span()).merge(values).merge(more).toMapping(),
                upgrade);
    }

    ChartRelease asUpgrade() {
        return new ChartRelease(chart, name, namespace, values, true);
    }

    /**
     * What it rendered to, hooks and CRDs included.
     *
     * @param resources their nodes point as near to their templates' lines as can be told
     * @param verbatim documents that Helm's parser takes and appfeed's does not
     */
    public record Output(ChartRelease release, List<Mapping> resources, List<String> verbatim) {}
}
