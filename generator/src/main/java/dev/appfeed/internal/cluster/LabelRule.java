package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Labels, the selectors of labels, and the keys of annotations must have the forms that Kubernetes allows. */
public final class LabelRule implements ResourceRule {
    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        List<Mapping> owners = resource.isCustom()
                ? List.of(resource.body())
                : Stream.concat(Stream.of(resource.body()), resource.podTemplate().stream())
                        .toList();
        for (Mapping owner : owners) {
            checkLabels(Nodes.entriesAt(owner, "metadata.labels"), deployed, problems);
            Nodes.entriesAt(owner, "metadata.annotations").stream()
                    .map(Mapping.Entry::key)
                    .filter(key -> deployed.isKnown(key)
                            && !Format.QUALIFIED_NAME.allows(key.text().toLowerCase(Locale.ROOT)))
                    .forEach(key -> Format.QUALIFIED_NAME.check(key, "annotation key", Rule.RESOURCE_LABEL, problems));
        }
        if (!resource.isCustom()) {
            String selector = resource.isService() ? "spec.selector" : "spec.selector.matchLabels";
            checkLabels(Nodes.entriesAt(resource.body(), selector), deployed, problems);
            resource.podSpec()
                    .ifPresent(spec -> checkLabels(Nodes.entriesAt(spec, "nodeSelector"), deployed, problems));
        }
    }

    private static void checkLabels(List<Mapping.Entry> labels, Deployed deployed, Problems problems) {
        for (Mapping.Entry label : labels) {
            if (deployed.isKnown(label.key())) {
                Format.QUALIFIED_NAME.check(label.key(), "label key", Rule.RESOURCE_LABEL, problems);
            }
            if (label.value() instanceof Scalar value && !value.isNull() && deployed.isKnown(value)) {
                Format.LABEL_VALUE.check(value, "label value", Rule.RESOURCE_LABEL, problems);
            }
        }
    }
}
