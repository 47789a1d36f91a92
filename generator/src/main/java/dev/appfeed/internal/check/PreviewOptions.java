package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.Environment;
import dev.appfeed.internal.model.HelmValue;
import dev.appfeed.internal.model.Instance;
import java.util.List;

/**
 * How apps are rendered apart from their instances.
 *
 * @param forReview whether to try more variants, and to keep them
 * @param values laid over the defaults of each app that takes them
 */
public record PreviewOptions(boolean forReview, List<Assignment> values) {
    public static final PreviewOptions DEFAULTS = new PreviewOptions(false, List.of());

    public static boolean takes(App app, Assignment value) {
        return app.variable(value.variableName()).isPresent() || app.platform().helmValues() == HelmValue.Support.ANY;
    }

    Instance instanceOf(App app) {
        return Instance.of(app.name(), Environment.PREVIEW).with(values.stream().filter(value -> takes(app, value)));
    }
}
