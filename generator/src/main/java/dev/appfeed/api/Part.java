package dev.appfeed.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A part of a build's output. */
public enum Part {
    /** {@code feed.json}, {@code index.json} and the releases. */
    FEED,
    /** The Helm repository, which a library without charts does not have. */
    CHARTS,
    /** The pages. */
    SITE,
    /** The rendered manifests and values. */
    RENDERED;

    /** The word used in options. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The part that an option names, in any letter case.
     *
     * @throws IllegalArgumentException with a message for the user, if there is none
     */
    public static Part named(String label) {
        return Arrays.stream(values())
                .filter(part -> part.label().equalsIgnoreCase(label.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("\"" + label + "\" is not a part of the output; use "
                        + Arrays.stream(values()).map(Part::label).collect(Collectors.joining(", "))));
    }
}
