package dev.appfeed.internal.regex;

/** What {@code \d}, {@code \s} and {@code \w} stand for. */
enum Category {
    DIGIT(UnicodeTables.set("digit"), "0123456789"),
    SPACE(UnicodeTables.set("space"), " \t\n\r\f\013"),
    WORD(UnicodeTables.set("word"), "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz");

    @SuppressWarnings("ImmutableEnumChecker") // It is immutable, only not annotated so.
    private final CodePointSet unicodeMembers;

    @SuppressWarnings("ImmutableEnumChecker")
    private final CodePointSet asciiMembers;

    Category(CodePointSet unicodeMembers, String asciiMembers) {
        this.unicodeMembers = unicodeMembers;
        this.asciiMembers = new CodePointSet(
                asciiMembers.chars().mapToObj(c -> new ClassMember.Range(c, c)).toList());
    }

    boolean contains(int codePoint, boolean ascii) {
        return (ascii ? asciiMembers : unicodeMembers).contains(codePoint);
    }
}
