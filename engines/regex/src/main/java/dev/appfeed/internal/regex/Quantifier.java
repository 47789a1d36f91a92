package dev.appfeed.internal.regex;

/** How often a part repeats; {@code max} is {@link Width#UNBOUNDED} if there is no limit. */
record Quantifier(long min, long max, Greed greed) {
    enum Greed {
        GREEDY,
        LAZY,
        POSSESSIVE
    }
}
