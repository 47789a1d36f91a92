package dev.appfeed.internal.regex;

import java.util.function.IntPredicate;

/** A position in a pattern that is being parsed. */
final class Cursor {
    static final int END = -1;

    private final String pattern;
    private int offset;

    Cursor(String pattern) {
        this.pattern = pattern;
    }

    static boolean isDigit(int codePoint) {
        return codePoint >= '0' && codePoint <= '9';
    }

    int offset() {
        return offset;
    }

    void rewindTo(int earlierOffset) {
        offset = earlierOffset;
    }

    String textFrom(int start) {
        return pattern.substring(start, offset);
    }

    int peek() {
        return offset < pattern.length() ? pattern.codePointAt(offset) : END;
    }

    int take() {
        int codePoint = peek();
        if (codePoint != END) {
            offset += Character.charCount(codePoint);
        }
        return codePoint;
    }

    boolean take(String expected) {
        boolean found = pattern.startsWith(expected, offset);
        if (found) {
            offset += expected.length();
        }
        return found;
    }

    String takeWhile(IntPredicate wanted) {
        return takeUpTo(Integer.MAX_VALUE, wanted);
    }

    String takeUpTo(int limit, IntPredicate wanted) {
        int start = offset;
        for (int taken = 0; taken < limit && peek() != END && wanted.test(peek()); taken++) {
            take();
        }
        return textFrom(start);
    }

    /** Takes the code point after a backslash that has just been taken. */
    int takeEscaped() throws RegexpException {
        if (peek() == END) {
            throw new RegexpException("the pattern ends with a backslash", offset - 1, "write \\\\ for a backslash");
        }
        return take();
    }

    /** Moves past the next unescaped terminator, or to the end and returns false. */
    boolean skipPast(char terminator) throws RegexpException {
        for (int codePoint = take(); codePoint != END; codePoint = take()) {
            if (codePoint == terminator) {
                return true;
            }
            if (codePoint == '\\') {
                takeEscaped();
            }
        }
        return false;
    }

    /** Takes a name and its terminator; {@code what} is what errors call the name. */
    String takeName(char terminator, String what) throws RegexpException {
        int start = offset;
        if (!skipPast(terminator)) {
            throw new RegexpException("the " + what + " has no closing " + terminator, start);
        }
        if (offset - 1 == start) {
            throw new RegexpException("the " + what + " is empty", start);
        }
        return pattern.substring(start, offset - 1);
    }
}
