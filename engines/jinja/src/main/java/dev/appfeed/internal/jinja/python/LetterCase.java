package dev.appfeed.internal.jinja.python;

import java.util.Locale;
import java.util.function.IntPredicate;

/** Python's changes of case. They go by code point, as Java's take quadratic time on some letters. */
public enum LetterCase {
    UPPER,
    LOWER,
    CAPITALIZE,
    TITLE,
    SWAPCASE;

    private static final int CAPITAL_SIGMA = 0x3a3;

    public String apply(String text, Budget budget) {
        TextBuilder out = new TextBuilder(budget);
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = Characters.known(text.codePointAt(i));
            out.append(
                    switch (this) {
                        case UPPER -> upper(c);
                        case LOWER -> lower(text, i);
                        case CAPITALIZE -> i == 0 ? title(c) : lower(text, i);
                        case TITLE -> i > 0 && isCased(text.codePointBefore(i)) ? lower(text, i) : title(c);
                        case SWAPCASE -> swap(text, i);
                    });
        }
        return out.toString();
    }

    /** Whether the text has letters with a case, and all of them are lower case. */
    public static boolean isLower(String text) {
        return allCased(text, Character::isLowerCase);
    }

    public static boolean isUpper(String text) {
        return allCased(text, Character::isUpperCase);
    }

    private static boolean allCased(String text, IntPredicate inCase) {
        return text.codePoints()
                        .map(Characters::known)
                        .filter(LetterCase::isCased)
                        .allMatch(inCase)
                && text.codePoints().anyMatch(inCase);
    }

    private static boolean isCased(int c) {
        return Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
    }

    private static String upper(int c) {
        return Character.toString(c).toUpperCase(Locale.ROOT);
    }

    private static String title(int c) {
        if (Strings.length(upper(c)) > 1) {
            throw PyError.unsupported("capitalizing a letter that becomes several, such as a ligature");
        }
        return Character.toString(Character.toTitleCase(c));
    }

    private static String swap(String text, int index) {
        int c = text.codePointAt(index);
        if (Character.isUpperCase(c)) {
            return lower(text, index);
        }
        return Character.isLowerCase(c) ? upper(c) : Character.toString(c);
    }

    private static String lower(String text, int index) {
        int c = text.codePointAt(index);
        if (c != CAPITAL_SIGMA) {
            return Character.toString(c).toLowerCase(Locale.ROOT);
        }
        boolean endsWord = index > 0
                && continuesWord(text.codePointBefore(index))
                && (index + 1 == text.length() || !continuesWord(text.codePointAt(index + 1)));
        return endsWord ? "ς" : "σ";
    }

    /** Unicode looks past some marks and punctuation for the end of a word, and Java does not tell which. */
    private static boolean continuesWord(int neighbour) {
        if (Character.getType(neighbour) == Character.MODIFIER_LETTER
                || !(Character.isLetterOrDigit(neighbour) || Characters.isSpace(neighbour))) {
            throw PyError.unsupported("changing the case of a Greek sigma beside punctuation");
        }
        return isCased(neighbour);
    }
}
