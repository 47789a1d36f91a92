package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.problem.Problem;
import java.util.List;
import java.util.Map;

/**
 * An app with what checking it has shown.
 *
 * @param renderings its preview and its instances, with placeholders for secrets
 * @param hostNetwork whether its Pod shares the host's network
 * @param instanceProblems those of the app's problems that each instance gave rise to, by its id
 */
public record CheckedApp(
        App app, List<Rendering> renderings, boolean hostNetwork, Map<String, List<Problem>> instanceProblems) {}
