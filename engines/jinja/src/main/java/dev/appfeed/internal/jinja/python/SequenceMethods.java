package dev.appfeed.internal.jinja.python;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods of lists and tuples. */
final class SequenceMethods {
    private static final Set<String> SHARED = Set.of("count", "index");
    private static final Set<String> LIST_ONLY =
            Set.of("append", "clear", "copy", "extend", "insert", "pop", "remove", "reverse", "sort");

    private final List<PyObject> items;
    private final Call call;
    private final Budget budget;

    private SequenceMethods(PySequence receiver, Call call) {
        this.items = receiver.items();
        this.call = call;
        this.budget = call.budget();
    }

    static @Nullable PyObject find(PySequence receiver, String name) {
        boolean exists = SHARED.contains(name) || (receiver instanceof PyList && LIST_ONLY.contains(name));
        return exists ? new PyFunction(name, call -> new SequenceMethods(receiver, call).invoke()) : null;
    }

    private PyObject invoke() {
        return switch (call.name()) {
            case "count" -> count(call.onlyArgument());
            case "index" -> index(call.bindPositional(1, 3));
            case "copy" -> copy();
            case "pop" -> pop(call.bindPositional(0, 1).integer(0, -1));
            default -> {
                change();
                yield PyNone.NONE;
            }
        };
    }

    private void change() {
        switch (call.name()) {
            case "append" -> append(call.onlyArgument());
            case "extend" -> extend(call.onlyArgument());
            case "insert" -> insert(call.bindPositional(2, 2));
            case "remove" -> pop(indexOf(call.onlyArgument(), 0, items.size()));
            case "sort" -> sort();
            case "reverse" -> {
                call.requireNoArguments();
                budget.scan(items.size());
                Collections.reverse(items);
            }
            case "clear" -> {
                call.requireNoArguments();
                items.clear();
            }
            default -> throw new IllegalStateException(call.name());
        }
    }

    private PyInt count(PyObject wanted) {
        return PyInt.of(items.stream()
                .filter(item -> Comparison.equal(item, wanted, budget))
                .count());
    }

    private PyInt index(Arguments arguments) {
        int start = clamp(arguments.integer(1, 0));
        return PyInt.of(indexOf(arguments.get(0), start, clamp(arguments.integer(2, items.size()))));
    }

    private int indexOf(PyObject wanted, int start, int end) {
        for (int i = start; i < end; i++) {
            if (Comparison.equal(items.get(i), wanted, budget)) {
                return i;
            }
        }
        throw PyError.value(call.subject() + " does not find the item").withHint("test for it first with `in`");
    }

    private PyList copy() {
        call.requireNoArguments();
        budget.allocateItems(items.size());
        return new PyList(new ArrayList<>(items));
    }

    private PyObject pop(int index) {
        int position = Slice.position(PyInt.of(index), items.size());
        if (position < 0) {
            throw PyError.value("the list has no such item to pop");
        }
        budget.scan(items.size() - position);
        return items.remove(position);
    }

    private void append(PyObject item) {
        budget.allocateItems(1);
        items.add(item);
    }

    private void extend(PyObject source) {
        if (source instanceof PyIterator generator) {
            // It may be reading this very list, and must then see it grow.
            generator.iterate(budget).forEach(this::append);
        } else {
            items.addAll(PyIterable.collect(source, budget));
        }
    }

    private void insert(Arguments arguments) {
        budget.allocateItems(1);
        budget.scan(items.size());
        items.add(clamp(arguments.integer(0)), arguments.get(1));
    }

    private void sort() {
        if (!call.positional().isEmpty()) {
            throw PyError.type("`sort` takes only named arguments");
        }
        Arguments arguments = call.bind(0, "key", "reverse");
        if (!arguments.isNone(0)) {
            throw PyError.unsupported("sorting by a function").withHint("use the filter: `sort(attribute=...)`");
        }
        Collections.copy(items, Comparison.sorted(items, item -> item, arguments.integer(1, 0) != 0, budget));
    }

    private int clamp(int index) {
        return index < 0 ? Math.max(0, index + items.size()) : Math.min(index, items.size());
    }
}
