package dev.appfeed.internal.model;

import dev.appfeed.internal.syntax.yaml.Node;

/**
 * A value for a chart that is none of its variables.
 *
 * @param value as Helm is to get it, with each {@code from_env} filled in
 */
public record HelmValue(Assignment assignment, Node value) {
    /** Which such values an app takes. */
    public enum Support {
        NONE,
        /** Those under {@code helm_values}. */
        UNDER_VARIABLES,
        /** Any, from wherever a variable can get its value. */
        ANY
    }
}
