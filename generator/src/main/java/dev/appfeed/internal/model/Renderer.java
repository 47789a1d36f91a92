package dev.appfeed.internal.model;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.kind.helm.ChartRecipe;
import dev.appfeed.internal.kind.helm.ChartRenderer;
import dev.appfeed.internal.kind.pod.PodRecipe;
import dev.appfeed.internal.kind.pod.PodRenderer;
import dev.appfeed.internal.kind.strongly.StronglyRecipe;
import dev.appfeed.internal.kind.strongly.StronglyRenderer;
import dev.appfeed.internal.problem.Problems;
import java.util.Optional;

/** Renders one app's recipe and holds the result to its rules. A rendering is empty if there is nothing to show. */
public interface Renderer {
    /** Reports at once what is wrong with the recipe whatever the values are. */
    static Renderer of(App app, Helm helm, Problems problems) {
        if (app.recipe() instanceof StronglyRecipe config) {
            return deployment -> Optional.of(StronglyRenderer.render(config, deployment));
        }
        if (app.recipe() instanceof ChartRecipe chart) {
            return new ChartRenderer(app, chart, helm, problems);
        }
        return PodRenderer.of(app, (PodRecipe) app.recipe(), problems);
    }

    Optional<Rendering> render(ResolvedInstance deployment);

    /** The rendering with the defaults, which is also the time to try what other values might bring. */
    default Optional<Rendering> preview(ResolvedInstance deployment) {
        return render(deployment);
    }

    /** Known after the preview. */
    default boolean hostNetwork() {
        return false;
    }
}
