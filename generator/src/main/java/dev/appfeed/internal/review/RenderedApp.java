package dev.appfeed.internal.review;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.model.ReviewFacts;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An app as it is rendered for one instance, or with its defaults.
 *
 * @param resources in the order of the rendering, by an id that matches each with itself in another rendering
 */
record RenderedApp(
        App app, ReviewFacts.Hosting hosting, Rendering rendered, Map<String, KubernetesResource> resources) {
    static @Nullable RenderedApp of(@Nullable App app, @Nullable Rendering rendered) {
        return app == null || rendered == null ? null : of(app, rendered, rendered.resources());
    }

    static RenderedApp of(App app, Rendering rendered, List<Node> documents) {
        ReviewFacts.Hosting hosting = app.recipe().reviewFacts(app).hosting();
        var resources = new LinkedHashMap<String, KubernetesResource>();
        for (KubernetesResource resource : KubernetesResource.allIn(documents)) {
            // A single Pod is the same one whatever it is called.
            String id = hosting.singlePod() ? resource.kind() : resource.title();
            for (int copy = 2; resources.containsKey(id); copy++) {
                id = resource.title() + " " + resource.namespace() + " " + copy;
            }
            resources.put(id, resource);
        }
        return new RenderedApp(app, hosting, rendered, resources);
    }

    Stream<KubernetesResource> all() {
        return resources.values().stream();
    }

    /** What its template or chart sees, a chart's own values included. */
    Node values() {
        return hosting.ownValues().isPresent() && rendered.values() instanceof Mapping given
                ? new ValueTree(given.span())
                        .merge(hosting.ownValues().get())
                        .merge(given)
                        .toMapping()
                : rendered.values();
    }

    Optional<ResolvedVariable> setting(String name) {
        return rendered.settings().stream()
                .filter(setting -> setting.variable().name().equals(name))
                .findFirst();
    }

    /** Its settings that deploy another value than they did before. */
    Stream<ResolvedVariable> changedSince(RenderedApp before) {
        return rendered.settings().stream()
                .filter(now -> before.setting(now.variable().name())
                        .filter(was -> !was.identity().equals(now.identity()))
                        .isPresent());
    }
}
