package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Arguments;
import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.Cursor;
import dev.appfeed.internal.jinja.python.DictView;
import dev.appfeed.internal.jinja.python.Numbers;
import dev.appfeed.internal.jinja.python.Operator;
import dev.appfeed.internal.jinja.python.PyCollection;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyInt;
import dev.appfeed.internal.jinja.python.PyIntegral;
import dev.appfeed.internal.jinja.python.PyIterable;
import dev.appfeed.internal.jinja.python.PyIterator;
import dev.appfeed.internal.jinja.python.PyList;
import dev.appfeed.internal.jinja.python.PyNone;
import dev.appfeed.internal.jinja.python.PyNumber;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.PyUndefined;
import dev.appfeed.internal.jinja.python.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Filters that take, count, combine or regroup items. */
final class ItemFilters {
    private ItemFilters() {}

    static PyObject list(PyObject input, Call call) {
        call.requireNoArguments();
        return new PyList(PyIterable.collect(input, call.budget()));
    }

    static PyObject length(PyObject input, Call call) {
        call.requireNoArguments();
        return PyInt.of(collection(input, call).length(call.budget()));
    }

    static PyObject first(PyObject input, Call call) {
        call.requireNoArguments();
        return Objects.requireNonNullElse(
                PyIterable.from(input).iterate(call.budget()).next(), PyUndefined.VALUE);
    }

    static PyObject last(PyObject input, Call call) {
        call.requireNoArguments();
        return Objects.requireNonNullElse(
                collection(input, call).reversed(call.budget()).next(), PyUndefined.VALUE);
    }

    static PyObject reverse(PyObject input, Call call) {
        call.requireNoArguments();
        if (input instanceof PyStr text) {
            return text.reverse(call.budget());
        }
        if (input instanceof PyCollection collection) {
            Cursor backwards = collection.reversed(call.budget());
            return new PyIterator(() -> backwards, call.budget());
        }
        List<PyObject> items = PyIterable.collect(input, call.budget());
        Collections.reverse(items);
        return new PyList(items);
    }

    static PyObject items(PyObject input, Call call) {
        call.requireNoArguments();
        PyIterable pairs = input instanceof PyUndefined undefined
                ? undefined
                : KeyFilters.requireDict(input, call).view(DictView.Part.ITEMS);
        return new PyIterator(() -> pairs.iterate(call.budget()), call.budget());
    }

    static PyObject join(PyObject input, Call call) {
        Arguments arguments = call.bind(0, "d", "attribute");
        Budget budget = call.budget();
        Cursor items = PyIterable.from(input).iterate(budget).map(AttributePath.getter(arguments.get(1), budget));
        return PyStr.of(
                Strings.join(arguments.get(0, PyStr.EMPTY).str(budget), items, item -> item.str(budget), budget));
    }

    static PyObject sum(PyObject input, Call call) {
        Arguments arguments = call.bind(0, "attribute", "start");
        Budget budget = call.budget();
        PyObject total = arguments.get(1, PyInt.of(0));
        if (total instanceof PyStr) {
            throw PyError.type("`sum` cannot add up text").withHint("use `join`");
        }
        Cursor items = PyIterable.from(input).iterate(budget).map(AttributePath.getter(arguments.get(0), budget));
        for (PyObject item = items.next(); item != null; item = items.next()) {
            total = Operator.ADD.apply(total, item, budget);
        }
        return total;
    }

    static PyObject batch(PyObject input, Call call) {
        Arguments arguments = call.bind(1, "linecount", "fill_with");
        Budget budget = call.budget();
        PyNumber size = Numbers.require(call.subject(), arguments.get(0), budget);
        if (!(size instanceof PyIntegral count) || count.toIndex() < 1) {
            throw PyError.unsupported("a batch size other than a positive integer")
                    .withHint("convert it with `| int`");
        }
        return new PyIterator(
                () -> new Batches(PyIterable.from(input).iterate(budget), count.toIndex(), arguments.get(1), budget),
                budget);
    }

    /** Reads one item beyond each batch, as Jinja2 does, which shows if the source is used again. */
    private static final class Batches implements Cursor {
        private final Cursor source;
        private final int size;
        private final PyObject filler;
        private final Budget budget;
        private @Nullable PyObject pending;

        Batches(Cursor source, int size, PyObject filler, Budget budget) {
            this.source = source;
            this.size = size;
            this.filler = filler;
            this.budget = budget;
            this.pending = source.next();
        }

        @Override
        public @Nullable PyObject next() {
            if (pending == null) {
                return null;
            }
            List<PyObject> batch = new ArrayList<>();
            while (batch.size() < size && (pending != null || filler != PyNone.NONE)) {
                budget.allocateItems(1);
                batch.add(pending == null ? filler : pending);
                pending = pending == null ? null : source.next();
            }
            return new PyList(batch);
        }
    }

    static PyObject slice(PyObject input, Call call) {
        Arguments arguments = call.bind(1, "slices", "fill_with");
        Budget budget = call.budget();
        int count = arguments.integer(0);
        if (count == 0) {
            throw PyError.value("`slice` cannot make zero columns");
        }
        Supplier<Cursor> columns = () -> {
            List<PyObject> items = PyIterable.collect(input, budget);
            return Cursor.indexed(
                    0,
                    1,
                    budget,
                    index -> index < count ? column(items, index, count, arguments.get(1), budget) : null);
        };
        return new PyIterator(columns, budget);
    }

    private static PyList column(List<PyObject> items, int index, int count, PyObject filler, Budget budget) {
        int shortLength = items.size() / count;
        int longColumns = items.size() % count;
        int start = index * shortLength + Math.min(index, longColumns);
        budget.allocateItems(shortLength + 1L);
        List<PyObject> column =
                new ArrayList<>(items.subList(start, start + shortLength + (index < longColumns ? 1 : 0)));
        if (index >= longColumns && filler != PyNone.NONE) {
            column.add(filler);
        }
        return new PyList(column);
    }

    private static PyCollection collection(PyObject input, Call call) {
        if (input instanceof PyCollection collection) {
            return collection;
        }
        throw PyError.expected(call.subject(), "text, a list or a dict", input);
    }
}
