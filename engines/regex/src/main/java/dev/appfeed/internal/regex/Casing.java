package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.ClassMember.Range;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which differences of case a comparison ignores. */
enum Casing {
    EXACT,
    IGNORE_ASCII,
    IGNORE_UNICODE;

    private static final Map<Integer, Integer> LOWER = UnicodeTables.mapping("lower");
    private static final Map<Integer, Integer> UPPER = UnicodeTables.mapping("upper");
    /** Unites lower-case letters that share an upper case, such as the two sigmas. */
    private static final Map<Integer, Integer> SIBLING = UnicodeTables.mapping("sibling");

    private static final CodePointSet CASED = UnicodeTables.set("cased");
    private static final CodePointSet ASCII_CASED = new CodePointSet(List.of(new Range('A', 'Z'), new Range('a', 'z')));
    private static final Map<Integer, List<Integer>> VARIANTS_BY_FOLD = Stream.of(LOWER, SIBLING)
            .map(table -> Stream.concat(table.keySet().stream(), table.values().stream()))
            .flatMap(Function.identity())
            .distinct()
            .collect(Collectors.groupingBy(IGNORE_UNICODE::fold));

    static int unicodeUpper(int codePoint) {
        return UPPER.getOrDefault(codePoint, codePoint);
    }

    int lower(int codePoint) {
        return switch (this) {
            case EXACT -> codePoint;
            case IGNORE_ASCII -> codePoint >= 'A' && codePoint <= 'Z' ? Character.toLowerCase(codePoint) : codePoint;
            case IGNORE_UNICODE -> LOWER.getOrDefault(codePoint, codePoint);
        };
    }

    /** The one code point that stands for all the variants of this one. */
    int fold(int codePoint) {
        int lower = lower(codePoint);
        return this == IGNORE_UNICODE ? SIBLING.getOrDefault(lower, lower) : lower;
    }

    /** Whether the set holds any code point that folds as this one does. */
    boolean anyVariantIn(CodePointSet set, int codePoint) {
        return set.contains(codePoint)
                || switch (this) {
                    case EXACT -> false;
                    case IGNORE_ASCII -> ASCII_CASED.contains(codePoint) && set.contains(codePoint ^ ('a' - 'A'));
                    case IGNORE_UNICODE -> anyUnicodeVariantIn(set, codePoint);
                };
    }

    boolean affects(Range range) {
        return switch (this) {
            case EXACT -> false;
            case IGNORE_ASCII -> ASCII_CASED.overlaps(range);
            case IGNORE_UNICODE -> CASED.overlaps(range);
        };
    }

    private boolean anyUnicodeVariantIn(CodePointSet set, int codePoint) {
        for (int variant : VARIANTS_BY_FOLD.getOrDefault(fold(codePoint), List.of())) {
            if (set.contains(variant)) {
                return true;
            }
        }
        return false;
    }
}
