package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.source.yaml.Node;
import dev.appfeed.internal.values.Setting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An app with what checking it has shown.
 *
 * @param preview its rendering in the built-in environment, with the settings that gave it; null if it has none
 * @param hostNetwork whether its Pod shares the host's network
 */
public record CheckedApp(
        App app, List<Setting> settings, @Nullable Node preview, boolean hostNetwork) {}
