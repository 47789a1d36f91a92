package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.model.Recipe;

/** A Helm chart, and how its platform installs it. */
public record ChartRecipe(Chart chart, ChartPlatform platform) implements Recipe {}
