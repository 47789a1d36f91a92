package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.ConfigRecipe;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.PodRecipe;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.render.ConfigRenderer;
import dev.appfeed.internal.render.Rendered;
import dev.appfeed.internal.values.Setting;
import java.util.List;
import java.util.Optional;

/** Renders one app's recipe and holds the result to its rules. A rendering is empty if there is nothing to show. */
interface RecipeCheck {
    /** Reports at once what is wrong with the recipe whatever the values are. */
    static RecipeCheck of(App app, Problems problems) {
        if (app.recipe() instanceof ConfigRecipe config) {
            return (instance, settings) -> Optional.of(ConfigRenderer.render(config, instance, settings));
        }
        return PodCheck.of(app, (PodRecipe) app.recipe(), problems);
    }

    Optional<Rendered> render(Instance instance, List<Setting> settings);

    /** The rendering with the defaults, which is also the time to try what other values might bring. */
    default Optional<Rendered> preview(Instance instance, List<Setting> settings) {
        return render(instance, settings);
    }

    /** Known after the preview. */
    default boolean hostNetwork() {
        return false;
    }
}
