package dev.appfeed.internal.regex;

/** One entry of a character class. */
sealed interface ClassMember {
    record Single(int codePoint) implements ClassMember {}

    /** Both ends are included. */
    record Range(int first, int last) implements ClassMember {}

    record Shorthand(Category category, boolean negated, boolean ascii) implements ClassMember {
        boolean contains(int codePoint) {
            return category.contains(codePoint, ascii) != negated;
        }
    }
}
