package dev.appfeed.internal.model;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.regex.Regexp;
import dev.appfeed.internal.source.yaml.Mapping;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value that is chosen at installation.
 *
 * @param at where its name is declared
 * @param options the only values that it may have; none if it may have any
 * @param sound false if its type or default could not be read, so that nothing more should be concluded from them
 * @param extras unknown keys, which pass into the feed
 */
public record Variable(
        String name,
        Span at,
        Type type,
        LocalizedText label,
        LocalizedText description,
        @Nullable Regexp regexp,
        List<String> options,
        Default defaultValue,
        Set<Trait> traits,
        boolean sound,
        List<Mapping.Entry> extras) {

    /** What a value must look like, and the control that asks for it. */
    public enum Type {
        TEXT,
        TEXTAREA,
        PASSWORD,
        CHECKBOX,
        NUMBER,
        EMAIL,
        URL;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The yes-or-no options. */
    public enum Trait {
        REQUIRED,
        /** Always takes its default and is never asked for. */
        AUTO,
        SECRET,
        IMMUTABLE,
        REVEAL_ONCE,
        /** Used when the app is built, so a change shows only at its next upgrade. */
        BUILD_TIME;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A text variable with nothing but a name and traits. */
    public static Variable text(String name, Span at, Set<Trait> traits) {
        return new Variable(
                name,
                at,
                Type.TEXT,
                LocalizedText.english(name),
                LocalizedText.EMPTY,
                null,
                List.of(),
                new Default.None(null),
                traits,
                true,
                List.of());
    }

    public Variable with(LocalizedText newDescription, Default newDefault) {
        return new Variable(name, at, type, label, newDescription, regexp, options, newDefault, traits, sound, extras);
    }

    /** Whether messages and forms hide its value. Only a secret is also kept out of the library and its output. */
    public boolean isSensitive() {
        return is(Trait.SECRET) || type == Type.PASSWORD;
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
