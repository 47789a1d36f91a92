package dev.appfeed.internal.model;

import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Node;
import org.jspecify.annotations.Nullable;

/**
 * A value given by name, somewhere.
 *
 * @param name as {@code helm --set} spells it: dots lead into maps, and a backslash keeps a dot within a key
 * @param key where the name stands
 * @param at where the value does
 * @param node the value with its YAML type; null where only text was given, as by {@code --set}
 */
public record Assignment(
        String name,
        Given given,
        Layer layer,
        Span key,
        Span at,
        @Nullable Node node) {
    /** What was written. */
    public sealed interface Given {}

    /** The value itself. */
    public record Text(String text) implements Given {}

    /** The name of the process's environment variable that holds the value. */
    public record FromEnv(String variable) implements Given {}

    /** A list or a map, on one line. Only a chart can take one. */
    public record Structure(String yaml) implements Given {}

    /** Where values are given. A later one wins. */
    public enum Layer {
        /** That section of an instance's file. */
        HELM_VALUES,
        ENVIRONMENT,
        INSTANCE,
        /** The {@code .env} file beside an instance. */
        DOTENV,
        /** The options of one command. */
        COMMAND,
        /** A file of the app that its platform lays over all that users give. */
        APP
    }

    /** A key of a map, as a part of a name. */
    public static String escape(String key) {
        return key.replace("\\", "\\\\").replace(".", "\\.").replace("[", "\\[");
    }

    /** The variable that it is for, if there is one: a variable's name has no escapes. */
    public String variableName() {
        return unescape(name);
    }

    public static String unescape(String name) {
        return name.indexOf('\\') < 0 ? name : name.replaceAll("\\\\(.)", "$1");
    }

    public Assignment withName(String other) {
        return new Assignment(other, given, layer, key, at, node);
    }

    /** Where the value is, quoting the line if that cannot show a secret. */
    public Span place(Variable variable) {
        return variable.isSensitive() && given instanceof Text ? at : at.disclosed(key);
    }
}
