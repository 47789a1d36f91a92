package dev.appfeed.internal.jinja.python;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The comparison operators. */
public enum Comparison {
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    IN,
    NOT_IN;

    public boolean holds(PyObject left, PyObject right, Budget budget) {
        return switch (this) {
            case EQUAL -> equal(left, right, budget);
            case NOT_EQUAL -> !equal(left, right, budget);
            case LESS -> order(left, right, budget) < 0;
            case LESS_OR_EQUAL -> order(left, right, budget) <= 0;
            case GREATER -> order(left, right, budget) > 0;
            case GREATER_OR_EQUAL -> order(left, right, budget) >= 0;
            case IN -> contains(right, left, budget);
            case NOT_IN -> !contains(right, left, budget);
        };
    }

    public static boolean equal(PyObject left, PyObject right, Budget budget) {
        budget.spend(1);
        if (left instanceof PyNumber && right instanceof PyNumber) {
            return order(left, right, budget) == 0;
        }
        if (left instanceof PyStr a && right instanceof PyStr b) {
            return a.value().length() == b.value().length() && a.str(budget).equals(b.value());
        }
        if (left instanceof PySequence a && right instanceof PySequence b) {
            int size = a.items().size();
            return a.hasTypeOf(b) && size == b.items().size() && commonPrefix(a, b, budget) == size;
        }
        if (left instanceof PyDict a && right instanceof PyDict b) {
            return a.length(budget) == b.length(budget) && budget.nested(() -> hasEntriesOf(a, b, budget));
        }
        if (left instanceof PyRange a && right instanceof PyRange b) {
            return equal(
                    new PyTuple(PyIterable.collect(a, budget)), new PyTuple(PyIterable.collect(b, budget)), budget);
        }
        if (left instanceof DictView && right instanceof DictView) {
            throw DictView.usedAsSet();
        }
        if (left instanceof PyFunction && right instanceof PyFunction) {
            throw PyError.unsupported("comparing functions").withHint("call them by adding `()`");
        }
        return left instanceof PyUndefined ? right instanceof PyUndefined : left.equals(right);
    }

    /** Negative, zero or positive, as for a {@link Comparator}. */
    public static int order(PyObject left, PyObject right, Budget budget) {
        if (left instanceof PyNumber a && right instanceof PyNumber b) {
            budget.spend(1L + a.cost() + b.cost());
            return a.exact().compareTo(b.exact());
        }
        if (left instanceof PyStr a && right instanceof PyStr b) {
            return Strings.compare(a.value(), b.value(), budget);
        }
        if (left instanceof PySequence a && right instanceof PySequence b && a.hasTypeOf(b)) {
            int same = commonPrefix(a, b, budget);
            return same == Math.min(a.items().size(), b.items().size())
                    ? Integer.compare(a.items().size(), b.items().size())
                    : budget.nested(() -> order(a.items().get(same), b.items().get(same), budget));
        }
        if (left instanceof DictView && right instanceof DictView) {
            throw DictView.usedAsSet();
        }
        throw Operator.mismatch("compare", left, right);
    }

    /** The items in the order of their keys. Equal items keep their order, in either direction. */
    public static List<PyObject> sorted(
            List<PyObject> items, UnaryOperator<PyObject> key, boolean descending, Budget budget) {
        record Keyed(PyObject key, PyObject item) {}
        Comparator<Keyed> ascending = (a, b) -> order(a.key(), b.key(), budget);
        return items.stream()
                .map(item -> new Keyed(key.apply(item), item))
                .sorted(descending ? ascending.reversed() : ascending)
                .map(Keyed::item)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static int commonPrefix(PySequence left, PySequence right, Budget budget) {
        return budget.nested(() -> {
            int shorter = Math.min(left.items().size(), right.items().size());
            int same = 0;
            while (same < shorter && equal(left.items().get(same), right.items().get(same), budget)) {
                same++;
            }
            return same;
        });
    }

    private static boolean hasEntriesOf(PyDict left, PyDict right, Budget budget) {
        for (PyDict.Entry entry : right.entries()) {
            PyObject value = left.get(entry.key(), budget);
            if (value == null || !equal(value, entry.value(), budget)) {
                return false;
            }
        }
        return true;
    }

    private static boolean contains(PyObject container, PyObject member, Budget budget) {
        if (container instanceof PyStr text) {
            if (member instanceof PyStr part) {
                return Strings.find(text.value(), part.value(), 0, budget) >= 0;
            }
            throw PyError.expected("a search in text", PyStr.TYPE_NAME, member);
        }
        if (container instanceof PyDict dict) {
            return dict.get(member, budget) != null;
        }
        if (container instanceof DictView view && view.part() == DictView.Part.KEYS) {
            return contains(view.dict(), member, budget);
        }
        if (container instanceof DictView view && view.part() == DictView.Part.ITEMS) {
            if (!(member instanceof PyTuple pair) || pair.items().size() != 2) {
                return false;
            }
            PyObject value = view.dict().get(pair.items().get(0), budget);
            return value != null && equal(value, pair.items().get(1), budget);
        }
        Cursor items = PyIterable.from(container).iterate(budget);
        return items.filter(item -> equal(item, member, budget)).next() != null;
    }
}
