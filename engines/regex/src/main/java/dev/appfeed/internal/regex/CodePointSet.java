package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.ClassMember.Range;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** An immutable union of ranges. A look-up takes logarithmic time, so a huge class does not make steps slow. */
final class CodePointSet {
    /** Ascending: each range's first code point, then the one after its last. */
    private final int[] edges;

    CodePointSet(List<Range> ranges) {
        int[] merged = new int[2 * ranges.size()];
        int size = 0;
        for (Range range :
                ranges.stream().sorted(Comparator.comparingInt(Range::first)).toList()) {
            if (size > 0 && range.first() <= merged[size - 1]) {
                merged[size - 1] = Math.max(merged[size - 1], range.last() + 1);
            } else {
                merged[size++] = range.first();
                merged[size++] = range.last() + 1;
            }
        }
        edges = Arrays.copyOf(merged, size);
    }

    boolean contains(int codePoint) {
        return edgesUpTo(codePoint) % 2 == 1;
    }

    boolean overlaps(Range range) {
        return contains(range.first()) || edgesUpTo(range.first()) != edgesUpTo(range.last());
    }

    private int edgesUpTo(int codePoint) {
        int index = Arrays.binarySearch(edges, codePoint);
        return index >= 0 ? index + 1 : -index - 1;
    }
}
