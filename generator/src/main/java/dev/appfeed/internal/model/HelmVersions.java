package dev.appfeed.internal.model;

import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Rule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders versions as Helm does, by SemVer alone: {@code -r1} is a pre-release, and {@code +2} does not count. */
public final class HelmVersions {
    private static final Pattern SHAPE = Pattern.compile("v?(\\d++(?:\\.\\d++){0,2})(?:-([0-9A-Za-z.-]++))?(?:\\+.*)?");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Comparator<String> BY_VALUE = Comparator.comparing(
            digits -> digits.replaceFirst("^0++", ""),
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));

    private HelmVersions() {}

    /** What Helm cannot read is below all else. */
    public static int compare(String one, String other) {
        Matcher left = SHAPE.matcher(one);
        Matcher right = SHAPE.matcher(other);
        if (!left.matches() || !right.matches()) {
            return Boolean.compare(left.matches(), right.matches());
        }
        int order = Arrays.compare(core(left), core(right), BY_VALUE);
        if (order != 0) {
            return order;
        }
        if (left.group(2) == null || right.group(2) == null) {
            return Boolean.compare(left.group(2) == null, right.group(2) == null);
        }
        return Arrays.compare(
                left.group(2).split("\\.", -1), right.group(2).split("\\.", -1), HelmVersions::identifiers);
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
        Matcher parts = SHAPE.matcher(version);
        return parts.matches() && parts.group(2) != null;
    }

    private static String release(String version) {
        return version.replaceFirst("[-+].*", "");
    }

    private static String[] core(Matcher version) {
        return Arrays.copyOf((version.group(1) + ".0.0").split("\\.", -1), 3);
    }

    private static int identifiers(String one, String other) {
        boolean left = DIGITS.matcher(one).matches();
        boolean right = DIGITS.matcher(other).matches();
        return left && right ? BY_VALUE.compare(one, other) : left == right ? one.compareTo(other) : left ? -1 : 1;
    }
}
