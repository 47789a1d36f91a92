package dev.appfeed.internal.regex;

import java.util.Arrays;

/** The positions, or marks, where the groups of one search start and end. */
final class Captures {
    /**
     * What backtracking undoes. Outside loops Python only forgets marks above the highest one it had, so the others can
     * keep a position from an abandoned path, where back-references and conditionals see it.
     */
    enum Rollback {
        NEW_MARKS,
        ALL_MARKS
    }

    private static final int UNSET = -1;

    private final int[] marks;
    private int marksInUse;

    Captures(int groupCount) {
        marks = new int[2 * groupCount];
    }

    static int startMark(int group) {
        return 2 * (group - 1);
    }

    static int endMark(int group) {
        return startMark(group) + 1;
    }

    int marksInUse() {
        return marksInUse;
    }

    void clear() {
        marksInUse = 0;
    }

    void set(int mark, int position) {
        if (mark >= marksInUse) {
            Arrays.fill(marks, marksInUse, mark, UNSET);
            marksInUse = mark + 1;
        }
        marks[mark] = position;
    }

    boolean has(int group) {
        return endMark(group) < marksInUse && start(group) != UNSET && start(group) <= end(group);
    }

    int start(int group) {
        return marks[startMark(group)];
    }

    int end(int group) {
        return marks[endMark(group)];
    }

    void save(IntStack stack, Rollback rollback) {
        if (rollback == Rollback.ALL_MARKS) {
            for (int mark = 0; mark < marksInUse; mark++) {
                stack.push(marks[mark]);
            }
        }
        stack.push(marksInUse);
    }

    void restore(IntStack stack, Rollback rollback) {
        marksInUse = stack.pop();
        if (rollback == Rollback.ALL_MARKS) {
            for (int mark = marksInUse - 1; mark >= 0; mark--) {
                marks[mark] = stack.pop();
            }
        }
    }
}
