package dev.appfeed.internal.regex;

/** The fewest and the most code points that a part of a pattern can match. */
record Width(long min, long max) {
    /** One more than the largest repeat count that Python accepts. */
    static final long UNBOUNDED = 0xFFFF_FFFFL;

    static final Width ZERO = new Width(0, 0);
    static final Width ONE = new Width(1, 1);

    Width {
        min = Math.min(min, UNBOUNDED - 1);
        max = Math.min(max, UNBOUNDED);
    }

    boolean isFixed() {
        return min == max;
    }

    Width plus(Width other) {
        return new Width(min + other.min, max + other.max);
    }

    Width or(Width other) {
        return new Width(Math.min(min, other.min), Math.max(max, other.max));
    }

    Width times(Quantifier quantifier) {
        return new Width(cappedProduct(min, quantifier.min()), cappedProduct(max, quantifier.max()));
    }

    private static long cappedProduct(long a, long b) {
        return b != 0 && a > UNBOUNDED / b ? UNBOUNDED : a * b;
    }
}
