package dev.appfeed.internal.regex;

import java.util.Arrays;

/** A growing stack of unboxed ints. */
final class IntStack {
    private int[] values = new int[64];
    private int size;

    int size() {
        return size;
    }

    void push(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    int pop() {
        return values[--size];
    }

    void truncate(int smallerSize) {
        size = smallerSize;
    }
}
