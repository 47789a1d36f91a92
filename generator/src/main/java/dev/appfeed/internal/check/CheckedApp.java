package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.render.Rendered;
import java.util.List;

/**
 * An app with what checking it has shown.
 *
 * @param renderings its preview and its instances, with placeholders for secrets
 * @param hostNetwork whether its Pod shares the host's network
 */
public record CheckedApp(App app, List<Rendered> renderings, boolean hostNetwork) {}
