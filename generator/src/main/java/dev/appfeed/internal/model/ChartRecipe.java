package dev.appfeed.internal.model;

/** A Helm chart, and how its platform installs it. */
public record ChartRecipe(Chart chart, ChartPlatform platform) implements Recipe {}
