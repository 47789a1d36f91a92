package dev.appfeed.internal.jinja.python;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arithmetic operators, which also join, repeat and format. */
public enum Operator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    FLOOR_DIVIDE("//"),
    MODULO("%"),
    POWER("**");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public PyObject apply(PyObject left, PyObject right, Budget budget) {
        if (left instanceof PyNumber a && right instanceof PyNumber b) {
            budget.spend(1L + a.cost() + b.cost());
            PyNumber result = calculate(a, b, budget);
            if (result instanceof PyInt integer) {
                budget.spend(integer.cost());
                budget.allocateText(integer.value().bitLength() / Long.SIZE * (long) Long.BYTES);
            }
            return result;
        }
        PyObject result = switch (this) {
            case ADD -> concatenate(left, right, budget);
            case MULTIPLY -> left instanceof PyIntegral ? repeat(right, left, budget) : repeat(left, right, budget);
            case MODULO -> left instanceof PyStr text ? PercentFormat.apply(text, right, budget) : null;
            default -> null;
        };
        if (result != null) {
            return result;
        }
        if (this == SUBTRACT && (left instanceof DictView || right instanceof DictView)) {
            throw DictView.usedAsSet();
        }
        PyError error = mismatch("apply `" + symbol + "` to", left, right);
        boolean joinsText = this == ADD && (left instanceof PyStr || right instanceof PyStr);
        throw joinsText && error.category() == PyError.Category.TYPE
                ? error.withHint("join text with `~`, or convert it to a number with `| int`")
                : error;
    }

    private PyNumber calculate(PyNumber left, PyNumber right, Budget budget) {
        if (!right.isTrue() && (this == DIVIDE || this == FLOOR_DIVIDE || this == MODULO)) {
            throw PyError.divisionByZero();
        }
        if (left instanceof PyIntegral a && right instanceof PyIntegral b) {
            return IntegerArithmetic.apply(this, a, b, budget);
        }
        if (!(left instanceof PyDecimal || right instanceof PyDecimal)) {
            return FloatArithmetic.apply(this, left.toDouble(), right.toDouble(), budget);
        }
        if (left instanceof PyFloat || right instanceof PyFloat) {
            throw PyError.type("cannot apply `" + symbol + "` to a decimal number and a float")
                    .withHint("a `number` variable is a decimal; convert it first, as in `ratio | float`");
        }
        return DecimalArithmetic.apply(this, left, right);
    }

    static PyError mismatch(String action, PyObject left, PyObject right) {
        if ((left instanceof PyUndefined ? left : right) instanceof PyUndefined undefined) {
            return undefined.error();
        }
        PyError error = PyError.type("cannot " + action + " " + left.typeName() + " and " + right.typeName());
        if (left instanceof PyIterator || right instanceof PyIterator) {
            return error.withHint("add `| list` to collect the generator's items");
        }
        boolean textAndNumber = (left instanceof PyStr && right instanceof PyNumber)
                || (left instanceof PyNumber && right instanceof PyStr);
        return textAndNumber ? error.withHint("convert one side first, as in `count | int`") : error;
    }

    private static @Nullable PyObject concatenate(PyObject left, PyObject right, Budget budget) {
        if (left instanceof PyStr a && right instanceof PyStr b) {
            boolean markup = a.markup() || b.markup();
            String first = (markup ? PyStr.escape(a, budget) : a).value();
            String second = (markup ? PyStr.escape(b, budget) : b).value();
            budget.allocateText((long) first.length() + second.length());
            return new PyStr(first + second, markup);
        }
        if (left instanceof PySequence a && right instanceof PySequence b && a.hasTypeOf(b)) {
            budget.allocateItems((long) a.items().size() + b.items().size());
            List<PyObject> items = new ArrayList<>(a.items());
            items.addAll(b.items());
            return a.with(items);
        }
        return null;
    }

    private static @Nullable PyObject repeat(PyObject repeated, PyObject times, Budget budget) {
        if (!(times instanceof PyIntegral count)) {
            return null;
        }
        if (repeated instanceof PyStr text) {
            return text.with(new TextBuilder(budget)
                    .repeat(text.value(), count.toIndex())
                    .toString());
        }
        if (repeated instanceof PySequence sequence) {
            long size = (long) sequence.items().size() * count.toIndex();
            budget.allocateItems(size);
            List<PyObject> items = new ArrayList<>();
            while (items.size() < size) {
                items.addAll(sequence.items());
            }
            return sequence.with(items);
        }
        return null;
    }
}
