package dev.appfeed.internal.model;

import dev.appfeed.internal.problem.Span;

/**
 * A value given to a variable by name, somewhere.
 *
 * @param key where the name stands
 * @param at where the value does
 */
public record Assignment(String name, Given given, Layer layer, Span key, Span at) {
    /** What was written. */
    public sealed interface Given {}

    /** The value itself. */
    public record Text(String text) implements Given {}

    /** The name of the process's environment variable that holds the value. */
    public record FromEnv(String variable) implements Given {}

    /** Where values are given. A later one wins. */
    public enum Layer {
        ENVIRONMENT,
        INSTANCE,
        /** The {@code .env} file beside an instance. */
        DOTENV,
        /** The options of one command. */
        COMMAND,
        /** A file of the app that its platform lays over all that users give. */
        APP
    }

    /** Where the value is, quoting the line if that cannot show a secret. */
    public Span place(Variable variable) {
        return variable.isSensitive() && given instanceof Text ? at : at.disclosed(key);
    }
}
