package dev.appfeed.internal.model;

import dev.appfeed.internal.dependency.SemanticVersion;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Rule;
import java.util.Comparator;
import java.util.Optional;

/** Orders versions as Helm does, by SemVer alone: {@code -r1} is a pre-release, and {@code +2} does not count. */
public final class HelmVersions {
    private HelmVersions() {}

    /** What Helm cannot read is below all else. */
    public static int compare(String one, String other) {
        return Comparator.nullsFirst(Comparator.<SemanticVersion>naturalOrder())
                .compare(
                        SemanticVersion.parse(one).orElse(null),
                        SemanticVersion.parse(other).orElse(null));
    }

    /** The warning for a chart whose version follows {@code before} in our order, but not for Helm's users. */
    public static Optional<Problem> checkRise(App app, String before) {
        String version = app.version();
        if (app.recipe().chart().isEmpty() || Versions.ORDER.compare(version, before) <= 0) {
            return Optional.empty();
        }
        boolean rises = compare(version, before) > 0;
        boolean hidden = Versions.isStable(version) && isPreRelease(version) && !isPreRelease(before);
        if (rises && !hidden) {
            return Optional.empty();
        }
        String cause = rises
                ? " is a pre-release"
                : compare(version, before) == 0 ? " equals " + before : " is below " + before;
        return Optional.of(new Problem(
                Rule.VERSION_HELM_ORDER,
                app.versionAt(),
                "to Helm, " + version + cause + ", so `helm upgrade` does not choose it",
                "write a version such as " + (rises ? release(version) : Versions.next(release(version)))));
    }

    private static boolean isPreRelease(String version) {
        return SemanticVersion.parse(version)
                .filter(parsed -> !parsed.preRelease().isEmpty())
                .isPresent();
    }

    private static String release(String version) {
        return version.replaceFirst("[-+].*", "");
    }
}
