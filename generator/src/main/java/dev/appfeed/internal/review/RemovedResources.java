package dev.appfeed.internal.review;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.verdict.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the deleted resources that take other objects with them. */
final class RemovedResources {
    private static final String DEFINITION = "CustomResourceDefinition";

    private RemovedResources() {}

    static Stream<Verdict.Reason> between(RenderedApp before, RenderedApp after) {
        return before.resources().entrySet().stream()
                .filter(entry -> entry.getValue().kind().matches("Namespace|" + DEFINITION))
                .flatMap(entry -> of(entry.getValue(), after.resources().get(entry.getKey())));
    }

    private static Stream<Verdict.Reason> of(KubernetesResource was, @Nullable KubernetesResource now) {
        if (now == null || (isInCrdsFolder(now) && !isInCrdsFolder(was))) {
            return was.isKept() || was.isHook() || isInCrdsFolder(was)
                    ? Stream.empty()
                    : Stream.of(Verdict.Type.RESOURCE_REMOVED.because(
                            "{} is deleted, with every object "
                                    + (was.kind().equals(DEFINITION) ? "of its kind" : "in it"),
                            was.title()));
        }
        List<String> names = Nodes.items(now.body(), "spec.versions").stream()
                .map(version -> Nodes.text(version, "name"))
                .toList();
        return Stream.concat(
                        versions(was, "served")
                                .filter(name -> versions(now, "served").noneMatch(name::equals)),
                        versions(was, "storage").filter(name -> !names.contains(name)))
                .map(name -> Verdict.Type.RESOURCE_REMOVED.because(
                        "the version {} of {} is no longer served"
                                + (versions(was, "storage").anyMatch(name::equals)
                                        ? ", though objects are stored in it"
                                        : ""),
                        name,
                        was.name()));
    }

    private static Stream<String> versions(KubernetesResource definition, String flag) {
        return Nodes.items(definition.body(), "spec.versions").stream()
                .filter(version -> Nodes.text(version, flag).equals("true"))
                .map(version -> Nodes.text(version, "name"));
    }

    /** Helm installs what is there, but never deletes it. */
    private static boolean isInCrdsFolder(KubernetesResource resource) {
        String path = resource.body().span().path();
        return path.contains("/crds/") && !Chart.isTemplate(path);
    }
}
