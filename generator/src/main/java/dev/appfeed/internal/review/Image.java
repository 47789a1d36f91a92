package dev.appfeed.internal.review;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A container's image, spelled so that two names for the same one are equal.
 *
 * @param pinned whether it has a digest
 */
record Image(String registry, String repository, String tag, boolean pinned) {
    private static final Pattern FLOATING_TAG = Pattern.compile("\\D*|(latest|stable|main|master|edge|nightly)\\b.*");
    private static final Pattern VERSION =
            Pattern.compile("(v?|\\D*(?=\\d+\\.))(\\d{1,18}(?:\\.\\d{1,18}){0,9})([-_+].*)?");

    static Image parse(String text) {
        String first = text.split("/", -1)[0];
        boolean hasRegistry = text.contains("/") && (first.matches(".*[.:].*") || first.equals("localhost"));
        String registry = hasRegistry
                ? first.toLowerCase(Locale.ROOT).replaceFirst("^(index|registry-1)\\.(?=docker\\.io$)", "")
                : "docker.io";
        String path = (hasRegistry ? text.substring(first.length() + 1) : text).replaceFirst("@.*", "");
        String tag = path.contains(":") ? path.substring(path.indexOf(':') + 1) : "latest";
        return new Image(registry, path.replaceFirst(":.*", "").replaceFirst("^library/", ""), tag, text.contains("@"));
    }

    boolean floats() {
        return !pinned && FLOATING_TAG.matcher(tag).matches();
    }

    /** The account that pushes it. Docker Hub calls its own {@code library}. */
    String publisher() {
        return repository.contains("/") ? repository.substring(0, repository.indexOf('/')) : "library";
    }

    /** False if the tags count in different ways, as a date and a version do. */
    boolean isOlderThan(Image other) {
        Matcher own = VERSION.matcher(tag);
        Matcher theirs = VERSION.matcher(other.tag);
        if (!hasNameOf(other)
                || !own.matches()
                || !theirs.matches()
                || !own.group(1).replace("v", "").equals(theirs.group(1).replace("v", ""))) {
            return false;
        }
        long[] mine = numbers(own.group(2));
        long[] others = numbers(theirs.group(2));
        if (Arrays.equals(mine, others)) {
            return revision(own.group(3)) < revision(theirs.group(3));
        }
        // 16 is not older than 16.4, since it follows the newest of that line.
        int shared = Math.min(mine.length, others.length);
        return Math.abs(String.valueOf(mine[0]).length()
                                - String.valueOf(others[0]).length())
                        < 2
                && Arrays.compare(mine, 0, shared, others, 0, shared) < 0;
    }

    /** A mirror often puts the original's publisher before its name. */
    boolean hasNameOf(Image other) {
        return name().equals(other.name())
                || name().equals(other.repository.replace('/', '-'))
                || other.name().equals(repository.replace('/', '-'));
    }

    private String name() {
        return repository.substring(repository.lastIndexOf('/') + 1);
    }

    /** Below 0 for a pre-release, and above it for a rebuild such as {@code -r2}. */
    private static int revision(@Nullable String suffix) {
        Matcher rebuild = Pattern.compile(".*-r(\\d{1,6})").matcher(String.valueOf(suffix));
        return rebuild.matches()
                ? Integer.parseInt(rebuild.group(1))
                : String.valueOf(suffix).matches("-(alpha|beta|rc)[.\\d-].*") ? -1 : 0;
    }

    private static long[] numbers(String version) {
        return Stream.of(version.split("\\.", -1)).mapToLong(Long::parseLong).toArray();
    }
}
