package dev.appfeed.internal.review;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.ChartRecipe;
import dev.appfeed.internal.model.PodRecipe;
import dev.appfeed.internal.model.Setting;
import dev.appfeed.internal.model.ValueTree;
import dev.appfeed.internal.render.Rendered;
import dev.appfeed.internal.source.yaml.Mapping;
import dev.appfeed.internal.source.yaml.Node;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An app as it is rendered for one instance, or with its defaults. */
record Install(App app, Rendered rendered, Map<String, Resource> resources) {
    static @Nullable Install of(@Nullable App app, @Nullable Rendered rendered) {
        return app == null || rendered == null
                ? null
                : new Install(app, rendered, Resource.of(rendered.resources(), app.recipe() instanceof PodRecipe));
    }

    Stream<Resource> all() {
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

    Optional<Setting> setting(String name) {
        return rendered.settings().stream()
                .filter(setting -> setting.variable().name().equals(name))
                .findFirst();
    }

    /** Its settings that deploy another value than they did before. */
    Stream<Setting> changedSince(Install before) {
        return rendered.settings().stream()
                .filter(now -> before.setting(now.variable().name())
                        .filter(was -> !was.identity().equals(now.identity()))
                        .isPresent());
    }
}
