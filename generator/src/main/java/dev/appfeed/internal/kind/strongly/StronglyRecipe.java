package dev.appfeed.internal.kind.strongly;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.model.Recipe;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An app whose platform builds and runs the image, so that only its configuration is rendered.
 *
 * @param manifest the name of its manifest, which {@code at} points into
 * @param facts the keys of the manifest that affect an installation, apart from the variables
 */
public record StronglyRecipe(
        String manifest,
        Span at,
        Release.Strongly service,
        @Nullable Script script,
        List<Mapping.Entry> facts) implements Recipe {

    /**
     * A script that browsers load, into which the variables go as a JSON object.
     *
     * @param path in the app's folder
     * @param around its text before, between and after the places for that object
     */
    public record Script(String path, List<String> around) {}
}
