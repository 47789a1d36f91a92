package dev.appfeed.internal.model;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.problem.Problems;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What turns an app's values into Kubernetes resources. All that differs by kind, once an app is read, is behind this
 * interface. Its methods have no defaults, so that a new kind cannot leave one out.
 */
public interface Recipe {
    /** Also reports what is wrong with the recipe whatever the values are. */
    Renderer renderer(App app, Helm helm, Problems problems);

    /**
     * A {@link RecipeDigest} for each file that affects an installation, by its path in the app's folder. Any change
     * that alters a rendering must alter one of them.
     */
    Map<String, String> fileDigests(App app);

    ReleasePart releasePart(App app);

    ReviewFacts reviewFacts(App app);

    /** The chart that the Helm repository gets for the app. */
    Optional<Chart> chart();

    /** Its translated texts, whose languages the site offers. */
    List<LocalizedText> texts();
}
