package dev.appfeed.internal.regex;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The inline flags in force at a point in a pattern. */
record Flags(Set<Flag> enabled) {
    enum Flag {
        ASCII,
        UNICODE,
        IGNORE_CASE,
        MULTILINE,
        DOT_ALL,
        VERBOSE,
        /** Deprecated in Python 3.11, where all it does is forbid repeats. */
        TEMPLATE
    }

    static final Flags NONE = new Flags(Set.of());
    static final Set<Flag> ALPHABETS = Set.of(Flag.ASCII, Flag.UNICODE);

    boolean has(Flag flag) {
        return enabled.contains(flag);
    }

    Casing casing() {
        if (!has(Flag.IGNORE_CASE)) {
            return Casing.EXACT;
        }
        return has(Flag.ASCII) ? Casing.IGNORE_ASCII : Casing.IGNORE_UNICODE;
    }

    Flags with(Set<Flag> on, Set<Flag> off) {
        Set<Flag> result = EnumSet.noneOf(Flag.class);
        result.addAll(enabled);
        if (!Collections.disjoint(on, ALPHABETS)) {
            result.removeAll(ALPHABETS);
        }
        result.addAll(on);
        result.removeAll(off);
        return new Flags(Set.copyOf(result));
    }
}
