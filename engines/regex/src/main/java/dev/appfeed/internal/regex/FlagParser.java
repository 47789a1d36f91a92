package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.Flags.Flag;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Parses what follows the question mark in {@code (?i)} and {@code (?i-s:...)}. */
final class FlagParser {
    /** The flags that result, and whether they are for the whole pattern rather than one group. */
    record Change(Flags flags, boolean global) {}

    private static final Map<Integer, Flag> BY_LETTER = Map.of(
            (int) 'a', Flag.ASCII,
            (int) 'u', Flag.UNICODE,
            (int) 'i', Flag.IGNORE_CASE,
            (int) 'm', Flag.MULTILINE,
            (int) 's', Flag.DOT_ALL,
            (int) 'x', Flag.VERBOSE,
            (int) 't', Flag.TEMPLATE);

    private FlagParser() {}

    static Change parse(Cursor cursor, Flags current) throws RegexpException {
        int start = cursor.offset();
        Set<Flag> on = letters(cursor);
        boolean global = cursor.take(")");
        Flags flags = current.with(on, Set.of());
        // A group may switch alphabet, but global flags add up.
        boolean switchesAlphabet = !Collections.disjoint(current.enabled(), Flags.ALPHABETS)
                && !flags.enabled().containsAll(current.enabled());
        if (on.containsAll(Flags.ALPHABETS) || (global && switchesAlphabet)) {
            throw new RegexpException("the flags a and u exclude each other", start);
        }
        if (global) {
            return new Change(flags, true);
        }
        Set<Flag> off = cursor.take("-") ? lettersToTurnOff(cursor) : Set.of();
        if (!cursor.take(":")) {
            String hint = cursor.peek() == ')' ? "flags can be turned off only for a group, as in (?-i:...)" : null;
            throw new RegexpException(
                    "the flags do not end with " + (off.isEmpty() ? ": or )" : ":"), cursor.offset(), hint);
        }
        if (on.contains(Flag.TEMPLATE) || off.contains(Flag.TEMPLATE)) {
            throw new RegexpException("the flag t cannot be set for a group", start);
        }
        if (!Collections.disjoint(on, off)) {
            throw new RegexpException("a flag is turned both on and off", start);
        }
        return new Change(current.with(on, off), false);
    }

    private static Set<Flag> lettersToTurnOff(Cursor cursor) throws RegexpException {
        int start = cursor.offset();
        Set<Flag> off = letters(cursor);
        if (off.isEmpty()) {
            throw new RegexpException("no flag follows -", start);
        }
        if (!Collections.disjoint(off, Flags.ALPHABETS)) {
            throw new RegexpException("the flags a and u cannot be turned off", start);
        }
        return off;
    }

    private static Set<Flag> letters(Cursor cursor) throws RegexpException {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        while (Character.isLetter(cursor.peek())) {
            Flag flag = BY_LETTER.get(cursor.peek());
            if (flag == null) {
                throw new RegexpException(
                        "unknown flag " + Character.toString(cursor.peek()),
                        cursor.offset(),
                        "the flags are a, i, m, s, u and x");
            }
            flags.add(flag);
            cursor.take();
        }
        return flags;
    }
}
