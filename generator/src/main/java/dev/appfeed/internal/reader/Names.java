package dev.appfeed.internal.reader;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import java.text.Normalizer;
import java.util.Locale;

/** The names of apps and instances, which end up in paths, addresses and Kubernetes resources. */
public final class Names {
    private Names() {}

    public static boolean isValid(String name) {
        return name.matches("[a-z0-9-]+") && !("-" + name + "-").contains("--");
    }

    /** Reports an invalid name; {@code what} is what bears it on disk. */
    public static void check(String name, String noun, String what, Rule rule, Place at, Problems problems) {
        if (!isValid(name)) {
            String tidy = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                    .replaceAll("\\p{M}", "")
                    .replaceAll("[^a-z0-9]+", "-")
                    .replaceAll("^-|-$", "");
            problems.add(
                    rule,
                    at,
                    Messages.quoted(name) + " is not a valid " + noun
                            + " name: use lower-case letters and digits, with single hyphens inside",
                    "rename " + what + (tidy.isEmpty() ? "" : " to " + Messages.quoted(tidy)));
        }
    }
}
