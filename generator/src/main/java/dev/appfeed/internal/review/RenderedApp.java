package dev.appfeed.internal.review;

import dev.appfeed.internal.kind.helm.ChartRecipe;
import dev.appfeed.internal.kind.pod.PodRecipe;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An app as it is rendered for one instance, or with its defaults. */
record RenderedApp(App app, Rendering rendered, Map<String, ComparedResource> resources) {
    static @Nullable RenderedApp of(@Nullable App app, @Nullable Rendering rendered) {
        return app == null || rendered == null
                ? null
                : new RenderedApp(
                        app, rendered, ComparedResource.of(rendered.resources(), app.recipe() instanceof PodRecipe));
    }

    Stream<ComparedResource> all() {
        return resources.values().stream();
    }

    /** What its template or chart sees, a chart's own values included. */
    Node values() {
        return app.recipe() instanceof ChartRecipe helm && rendered.values() instanceof Mapping given
                ? new ValueTree(given.span())
                        .merge(helm.chart().values())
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
