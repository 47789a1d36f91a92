package dev.appfeed.internal.model;

import dev.appfeed.internal.problem.Span;
import org.jspecify.annotations.Nullable;

/**
 * Something that must be installed for an app to run.
 *
 * @param type {@code application} for another app, {@code middleware} or {@code system}
 * @param version a range, as the platform writes it
 */
public record Dependency(String name, String type, @Nullable String version, boolean mandatory, Span at) {
    public static final String APPLICATION = "application";
}
