package dev.appfeed.internal.kind.olares;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A version as far as Olares' ranges need it: pre-releases of one version are not told apart. */
record OlaresVersion(int major, int minor, int patch, boolean release) implements Comparable<OlaresVersion> {
    private static final Pattern SYNTAX =
            Pattern.compile("v?(\\d{1,9})(?:\\.(\\d{1,9}))?(?:\\.(\\d{1,9}))?(-[\\w.-]++)?(?:\\+[\\w.-]++)?");
    private static final Comparator<OlaresVersion> ORDER = Comparator.comparingInt(OlaresVersion::major)
            .thenComparingInt(OlaresVersion::minor)
            .thenComparingInt(OlaresVersion::patch)
            .thenComparing(OlaresVersion::release);

    static Optional<OlaresVersion> parse(String text) {
        Matcher parts = SYNTAX.matcher(text);
        return parts.matches()
                ? Optional.of(new OlaresVersion(
                        number(parts.group(1)), number(parts.group(2)), number(parts.group(3)), parts.group(4) == null))
                : Optional.empty();
    }

    static OlaresVersion of(String text) {
        return parse(text).orElseThrow();
    }

    @Override
    public int compareTo(OlaresVersion other) {
        return ORDER.compare(this, other);
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
