package dev.appfeed.internal.jinja.python;

import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Python's searching, stripping and padding of text. */
public final class Strings {
    /** The ends of a text that an operation applies to. */
    public enum Side {
        LEFT,
        RIGHT,
        BOTH
    }

    private Strings() {}

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** At most the first {@code count} code points. */
    public static String head(String text, int count) {
        return count >= length(text) ? text : text.substring(0, text.offsetByCodePoints(0, count));
    }

    /** Orders by code point, where Java would order by UTF-16 unit. */
    static int compare(String a, String b, Budget budget) {
        int shorter = Math.min(a.length(), b.length());
        budget.scan(shorter);
        for (int i = 0; i < shorter; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return Integer.compare(a.length(), b.length());
    }

    /** Like {@link String#indexOf}, but pays for each near miss, since those can take quadratic time. */
    static int find(String text, String part, int from, Budget budget) {
        return search(text, part, from, 1, budget);
    }

    /** The last occurrence that ends at or before {@code end}, or -1. */
    static int findLast(String text, String part, int end, Budget budget) {
        return search(text, part, end - part.length(), -1, budget);
    }

    private static int search(String text, String part, int from, int step, Budget budget) {
        int at = from;
        for (; at >= 0 && at + part.length() <= text.length(); at += step) {
            if (part.isEmpty() || text.charAt(at) == part.charAt(0)) {
                budget.scan(part.length());
                if (text.startsWith(part, at)) {
                    budget.scan(Math.abs(at - from));
                    return at;
                }
            }
        }
        budget.scan(Math.abs(at - from));
        return -1;
    }

    /** Replaces at most {@code limit} occurrences, or all if it is negative. Empty text occurs between code points. */
    public static String replace(String text, String old, String replacement, int limit, Budget budget) {
        TextBuilder out = new TextBuilder(budget);
        int copied = 0;
        int at = find(text, old, 0, budget);
        for (int done = 0; at >= 0 && done != limit; done++) {
            out.append(text, copied, at).append(replacement);
            copied = at + old.length();
            if (old.isEmpty()) {
                at = at == text.length() ? -1 : text.offsetByCodePoints(at, 1);
            } else {
                at = find(text, old, copied, budget);
            }
        }
        return out.append(text, copied, text.length()).toString();
    }

    /** Removes any of {@code characters}, or white space if that is null. */
    public static String strip(String text, @Nullable String characters, Side side, Budget budget) {
        IntPredicate unwanted = c ->
                characters == null ? Characters.isSpace(c) : find(characters, Character.toString(c), 0, budget) >= 0;
        int start = 0;
        int end = text.length();
        while (side != Side.RIGHT && start < end && unwanted.test(text.codePointAt(start))) {
            start = text.offsetByCodePoints(start, 1);
        }
        while (side != Side.LEFT && start < end && unwanted.test(text.codePointBefore(end))) {
            end = text.offsetByCodePoints(end, -1);
        }
        budget.allocateText(end - start);
        return text.substring(start, end);
    }

    /** Fills up to {@code width} code points. */
    public static String pad(String text, int width, String fill, Side side, Budget budget) {
        int missing = Math.max(0, Math.max(0, width) - length(text));
        int left = switch (side) {
            case LEFT -> missing;
            case RIGHT -> 0;
            // Python gives an odd fill character to the left if the width is odd too.
            case BOTH -> missing / 2 + (missing & width & 1);
        };
        return new TextBuilder(budget)
                .repeat(fill, left)
                .append(text)
                .repeat(fill, missing - left)
                .toString();
    }

    public static String join(String separator, Cursor items, Function<PyObject, String> toText, Budget budget) {
        TextBuilder out = new TextBuilder(budget);
        String before = "";
        for (PyObject item = items.next(); item != null; item = items.next()) {
            out.append(before).append(toText.apply(item));
            before = separator;
        }
        return out.toString();
    }
}
