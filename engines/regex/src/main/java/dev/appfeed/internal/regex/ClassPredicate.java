package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.CharacterSet.CharacterClass;
import dev.appfeed.internal.regex.ClassMember.Range;
import dev.appfeed.internal.regex.ClassMember.Shorthand;
import dev.appfeed.internal.regex.ClassMember.Single;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Tests membership of a character class.
 *
 * <p>Python folds the case of members in the Basic Multilingual Plane only. Beyond it, a member is compared as written
 * with the candidate's lower case, and a range with the upper case of that as well.
 */
final class ClassPredicate implements IntPredicate {
    private static final int ASCII_SIZE = 128;

    private final boolean negated;
    private final Casing casing;
    private final List<Shorthand> shorthands = new ArrayList<>();
    private final CodePointSet basic;
    private final CodePointSet supplementarySingles;
    private final CodePointSet supplementaryRanges;
    private final BitSet asciiAnswers = new BitSet(ASCII_SIZE);

    ClassPredicate(CharacterClass source) {
        negated = source.negated();
        casing = source.casing();
        List<Range> inBasicPlane = new ArrayList<>();
        List<Range> singlesBeyond = new ArrayList<>();
        List<Range> rangesBeyond = new ArrayList<>();
        for (ClassMember member : source.members()) {
            if (member instanceof Shorthand shorthand) {
                shorthands.add(shorthand);
            } else if (member instanceof Single single) {
                int codePoint = single.codePoint();
                (Character.isBmpCodePoint(codePoint) ? inBasicPlane : singlesBeyond)
                        .add(new Range(codePoint, codePoint));
            } else if (member instanceof Range range) {
                if (Character.isBmpCodePoint(range.first())) {
                    inBasicPlane.add(new Range(range.first(), Math.min(range.last(), Character.MAX_VALUE)));
                }
                if (!Character.isBmpCodePoint(range.last())) {
                    rangesBeyond.add(range);
                }
            }
        }
        basic = new CodePointSet(inBasicPlane);
        supplementarySingles = new CodePointSet(singlesBeyond);
        supplementaryRanges = new CodePointSet(rangesBeyond);
        for (int codePoint = 0; codePoint < ASCII_SIZE; codePoint++) {
            asciiAnswers.set(codePoint, isListed(codePoint) != negated);
        }
    }

    @Override
    public boolean test(int codePoint) {
        return codePoint < ASCII_SIZE ? asciiAnswers.get(codePoint) : isListed(codePoint) != negated;
    }

    private boolean isListed(int codePoint) {
        for (Shorthand shorthand : shorthands) {
            if (shorthand.contains(codePoint)) {
                return true;
            }
        }
        int lower = casing.lower(codePoint);
        return casing.anyVariantIn(basic, codePoint)
                || supplementarySingles.contains(lower)
                || supplementaryRanges.contains(lower)
                || (casing != Casing.EXACT && supplementaryRanges.contains(Casing.unicodeUpper(lower)));
    }
}
