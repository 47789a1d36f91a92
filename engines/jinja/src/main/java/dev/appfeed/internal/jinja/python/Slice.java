package dev.appfeed.internal.jinja.python;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The bounds in {@code value[start:stop:step]}; one that is left out is none. */
public record Slice(PyObject start, PyObject stop, PyObject step) {
    /** Where {@code key} points among {@code length} items, or -1 if it is no index of one. */
    static int position(PyObject key, int length) {
        if (!(key instanceof PyIntegral integer) || integer.value().bitLength() >= Integer.SIZE) {
            return -1;
        }
        int index = integer.toIndex() < 0 ? integer.toIndex() + length : integer.toIndex();
        return index >= 0 && index < length ? index : -1;
    }

    public PyObject of(PyObject value, Budget budget) {
        if (value instanceof PyStr text) {
            int[] codePoints = text.str(budget).codePoints().toArray();
            TextBuilder out = new TextBuilder(budget);
            indexes(codePoints.length).forEach(index -> out.appendCodePoint(codePoints[index]));
            return text.with(out.toString());
        }
        if (value instanceof PySequence sequence) {
            List<PyObject> items = new ArrayList<>();
            indexes(sequence.items().size())
                    .forEach(index -> items.add(sequence.items().get(index)));
            budget.allocateItems(items.size());
            return sequence.with(items);
        }
        if (value instanceof PyRange) {
            throw PyError.unsupported("slicing a range").withHint("add `| list` first");
        }
        throw PyError.expected("a slice", "text or a list", value);
    }

    private IntStream indexes(int length) {
        int stride = step == PyNone.NONE ? 1 : index(step);
        if (stride == 0) {
            throw PyError.value("the step of a slice is zero");
        }
        int lowest = stride > 0 ? 0 : -1;
        int highest = lowest + length;
        int first = bound(start, stride > 0 ? lowest : highest, lowest, length);
        int end = bound(stop, stride > 0 ? highest : lowest, lowest, length);
        long count = ((long) end - first + stride - Integer.signum(stride)) / stride;
        return IntStream.range(0, (int) count).map(n -> first + n * stride);
    }

    private static int bound(PyObject given, int fallback, int lowest, int length) {
        if (given == PyNone.NONE) {
            return fallback;
        }
        int index = index(given);
        return Math.max(lowest, Math.min(lowest + length, index < 0 ? index + length : index));
    }

    private static int index(PyObject bound) {
        if (bound instanceof PyIntegral integer) {
            return integer.toIndex();
        }
        throw PyError.expected("a slice", PyInt.TYPE_NAME, bound);
    }
}
