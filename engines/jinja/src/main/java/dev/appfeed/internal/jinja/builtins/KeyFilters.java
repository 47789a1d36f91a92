package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Arguments;
import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.Comparison;
import dev.appfeed.internal.jinja.python.Cursor;
import dev.appfeed.internal.jinja.python.DictView;
import dev.appfeed.internal.jinja.python.LetterCase;
import dev.appfeed.internal.jinja.python.PyDict;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyInt;
import dev.appfeed.internal.jinja.python.PyIterable;
import dev.appfeed.internal.jinja.python.PyIterator;
import dev.appfeed.internal.jinja.python.PyList;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.PyTuple;
import dev.appfeed.internal.jinja.python.PyUndefined;
import dev.appfeed.internal.jinja.python.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Filters that compare items by a key, by default without regard to case. */
final class KeyFilters {
    private static final List<String> GROUP_FIELDS = List.of("grouper", "list");

    private KeyFilters() {}

    static PyObject sort(PyObject input, Call call) {
        Arguments arguments = call.bind(0, "reverse", "case_sensitive", "attribute");
        Budget budget = call.budget();
        List<? extends PyObject> attributes = arguments.get(2) instanceof PyStr names
                ? Splitter.split(names.value(), ",", -1, budget).stream()
                        .map(PyStr::of)
                        .toList()
                : List.of(arguments.get(2));
        List<UnaryOperator<PyObject>> keys = attributes.stream()
                .map(attribute -> key(AttributePath.getter(attribute, budget), arguments.flag(1), budget))
                .toList();
        UnaryOperator<PyObject> allKeys = item -> {
            budget.allocateItems(keys.size());
            return new PyTuple(keys.stream().map(key -> key.apply(item)).toList());
        };
        return new PyList(
                Comparison.sorted(PyIterable.collect(input, budget), allKeys, arguments.integer(0, 0) != 0, budget));
    }

    static PyObject dictSort(PyObject input, Call call) {
        Arguments arguments = call.bind(0, "case_sensitive", "by", "reverse");
        Budget budget = call.budget();
        int position = List.of("key", "value").indexOf(arguments.text(1, "key"));
        if (position < 0) {
            throw PyError.value("`dictsort` sorts only by \"key\" or by \"value\"");
        }
        List<PyObject> pairs = PyIterable.collect(requireDict(input, call).view(DictView.Part.ITEMS), budget);
        UnaryOperator<PyObject> key = key(AttributePath.getter(PyInt.of(position), budget), arguments.flag(0), budget);
        return new PyList(Comparison.sorted(pairs, key, arguments.integer(2, 0) != 0, budget));
    }

    static PyObject groupBy(PyObject input, Call call) {
        Arguments arguments = call.bind(1, "attribute", "default", "case_sensitive");
        Budget budget = call.budget();
        UnaryOperator<PyObject> grouper = AttributePath.getter(arguments.get(0), arguments.get(1), budget);
        UnaryOperator<PyObject> key = key(grouper, arguments.flag(2), budget);
        List<PyObject> groups = new ArrayList<>();
        List<PyObject> members = new ArrayList<>();
        for (PyObject item : Comparison.sorted(PyIterable.collect(input, budget), key, false, budget)) {
            if (members.isEmpty() || !Comparison.equal(key.apply(members.get(0)), key.apply(item), budget)) {
                budget.allocateItems(3);
                members = new ArrayList<>();
                groups.add(new PyTuple(List.of(grouper.apply(item), new PyList(members)), GROUP_FIELDS));
            }
            members.add(item);
        }
        return new PyList(groups);
    }

    /** The first item that no later one beats. */
    static PyObject extreme(PyObject input, Comparison beats, Call call) {
        UnaryOperator<PyObject> key = key(call);
        Cursor items = PyIterable.from(input).iterate(call.budget());
        PyObject best = items.next();
        if (best == null) {
            return PyUndefined.VALUE;
        }
        PyObject bestKey = key.apply(best);
        for (PyObject item = items.next(); item != null; item = items.next()) {
            PyObject itemKey = key.apply(item);
            if (beats.holds(itemKey, bestKey, call.budget())) {
                best = item;
                bestKey = itemKey;
            }
        }
        return best;
    }

    static PyObject unique(PyObject input, Call call) {
        UnaryOperator<PyObject> key = key(call);
        Budget budget = call.budget();
        PyDict seen = new PyDict();
        Predicate<PyObject> isNew = item -> {
            int before = seen.length(budget);
            seen.put(key.apply(item), item, budget);
            return seen.length(budget) > before;
        };
        return new PyIterator(() -> PyIterable.from(input).iterate(budget).filter(isNew), budget);
    }

    static PyDict requireDict(PyObject input, Call call) {
        if (input instanceof PyDict dict) {
            return dict;
        }
        throw PyError.expected(call.subject(), "a dict", input);
    }

    private static UnaryOperator<PyObject> key(Call call) {
        Arguments arguments = call.bind(0, "case_sensitive", "attribute");
        return key(AttributePath.getter(arguments.get(1), call.budget()), arguments.flag(0), call.budget());
    }

    private static UnaryOperator<PyObject> key(UnaryOperator<PyObject> getter, boolean caseSensitive, Budget budget) {
        return item -> {
            PyObject key = getter.apply(item);
            return key instanceof PyStr text && !caseSensitive
                    ? PyStr.of(LetterCase.LOWER.apply(text.value(), budget))
                    : key;
        };
    }
}
