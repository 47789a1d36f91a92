package dev.appfeed.internal.dependency;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A chart's version, read and ordered as Helm does. Build metadata does not count in the order. */
public record SemanticVersion(long major, long minor, long patch, String preRelease, String text)
        implements Comparable<SemanticVersion> {
    private static final int LONGEST = 128;
    private static final Pattern SHAPE = Pattern.compile(
            "v?(\\d{1,18})(?:\\.(\\d{1,18}))?(?:\\.(\\d{1,18}))?(?:-([0-9A-Za-z.-]+))?(?:\\+[0-9A-Za-z.-]+)?");

    public static Optional<SemanticVersion> parse(String text) {
        Matcher parts = SHAPE.matcher(text);
        if (text.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new SemanticVersion(
                number(parts.group(1)),
                number(parts.group(2)),
                number(parts.group(3)),
                Objects.requireNonNullElse(parts.group(4), ""),
                text));
    }

    @Override
    public int compareTo(SemanticVersion other) {
        return Comparator.comparingLong(SemanticVersion::major)
                .thenComparingLong(SemanticVersion::minor)
                .thenComparingLong(SemanticVersion::patch)
                .thenComparing(version -> version.preRelease.isEmpty())
                .thenComparing(
                        version -> version.preRelease.split("\\.", -1),
                        (one, two) -> Arrays.compare(one, two, SemanticVersion::compareIdentifiers))
                .compare(this, other);
    }

    /** A number is below any word. */
    private static int compareIdentifiers(String one, String other) {
        boolean isNumber = one.matches("\\d+");
        if (isNumber != other.matches("\\d+")) {
            return isNumber ? -1 : 1;
        }
        return isNumber ? new BigInteger(one).compareTo(new BigInteger(other)) : one.compareTo(other);
    }

    private static long number(@Nullable String digits) {
        return digits == null ? 0 : Long.parseLong(digits);
    }
}
