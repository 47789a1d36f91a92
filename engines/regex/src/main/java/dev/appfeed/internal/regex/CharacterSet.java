package dev.appfeed.internal.regex;

import java.util.List;
import java.util.function.IntPredicate;

/** The code points that a one-character part of a pattern matches. */
sealed interface CharacterSet {
    IntPredicate toPredicate();

    record Dot(boolean matchesLineFeed) implements CharacterSet {
        @Override
        public IntPredicate toPredicate() {
            return codePoint -> matchesLineFeed || codePoint != '\n';
        }
    }

    record Literal(int codePoint, boolean negated, Casing casing) implements CharacterSet {
        @Override
        public IntPredicate toPredicate() {
            int folded = casing.fold(codePoint);
            return candidate -> (casing.fold(candidate) == folded) != negated;
        }
    }

    record CharacterClass(List<ClassMember> members, boolean negated, Casing casing) implements CharacterSet {
        public CharacterClass {
            members = members.stream().distinct().toList();
        }

        @Override
        public IntPredicate toPredicate() {
            return new ClassPredicate(this);
        }
    }
}
