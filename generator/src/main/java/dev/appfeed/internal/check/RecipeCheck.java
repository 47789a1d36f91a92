package dev.appfeed.internal.check;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.ChartRecipe;
import dev.appfeed.internal.model.ConfigRecipe;
import dev.appfeed.internal.model.Deployment;
import dev.appfeed.internal.model.PodRecipe;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.render.ConfigRenderer;
import dev.appfeed.internal.render.Rendered;
import java.util.Optional;

/** Renders one app's recipe and holds the result to its rules. A rendering is empty if there is nothing to show. */
interface RecipeCheck {
    /** Reports at once what is wrong with the recipe whatever the values are. */
    static RecipeCheck of(App app, Helm helm, Problems problems) {
        if (app.recipe() instanceof ConfigRecipe config) {
            return deployment -> Optional.of(ConfigRenderer.render(config, deployment));
        }
        if (app.recipe() instanceof ChartRecipe chart) {
            return new ChartCheck(app, chart, helm, problems);
        }
        return PodCheck.of(app, (PodRecipe) app.recipe(), problems);
    }

    Optional<Rendered> render(Deployment deployment);

    /** The rendering with the defaults, which is also the time to try what other values might bring. */
    default Optional<Rendered> preview(Deployment deployment) {
        return render(deployment);
    }

    /** Known after the preview. */
    default boolean hostNetwork() {
        return false;
    }
}
