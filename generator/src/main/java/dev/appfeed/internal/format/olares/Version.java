package dev.appfeed.internal.format.olares;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A version as far as Olares' ranges need it: pre-releases of one version are not told apart. */
record Version(int major, int minor, int patch, boolean release) implements Comparable<Version> {
    private static final Pattern SYNTAX =
            Pattern.compile("v?(\\d{1,9})(?:\\.(\\d{1,9}))?(?:\\.(\\d{1,9}))?(-[\\w.-]++)?(?:\\+[\\w.-]++)?");
    private static final Comparator<Version> ORDER = Comparator.comparingInt(Version::major)
            .thenComparingInt(Version::minor)
            .thenComparingInt(Version::patch)
            .thenComparing(Version::release);

    static Optional<Version> parse(String text) {
        Matcher parts = SYNTAX.matcher(text);
        return parts.matches()
                ? Optional.of(new Version(
                        number(parts.group(1)), number(parts.group(2)), number(parts.group(3)), parts.group(4) == null))
                : Optional.empty();
    }

    static Version of(String text) {
        return parse(text).orElseThrow();
    }

    @Override
    public int compareTo(Version other) {
        return ORDER.compare(this, other);
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
