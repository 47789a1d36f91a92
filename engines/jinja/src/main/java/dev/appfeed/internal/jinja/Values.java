package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.PyBool;
import dev.appfeed.internal.jinja.python.PyDecimal;
import dev.appfeed.internal.jinja.python.PyDict;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyFloat;
import dev.appfeed.internal.jinja.python.PyInt;
import dev.appfeed.internal.jinja.python.PyNone;
import dev.appfeed.internal.jinja.python.PyNumber;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PySequence;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.PyUndefined;
import dev.appfeed.internal.jinja.python.PyUnknown;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Converts between the values that callers see and those that the interpreter works with. */
final class Values {
    /** Matches the deepest nesting that the YAML readers accept. */
    private static final int MAX_DATA_DEPTH = 100;

    private Values() {}

    static PyObject toPython(Value value) {
        if (value instanceof Value.Text text) {
            return PyStr.of(text.value());
        }
        if (value instanceof Value.Bool bool) {
            return PyBool.of(bool.value());
        }
        if (value instanceof Value.Int integer) {
            return new PyInt(integer.value());
        }
        if (value instanceof Value.Decimal decimal) {
            return PyDecimal.typed(decimal.value(), decimal.spelling());
        }
        return PyUnknown.VALUE;
    }

    /** Converts a literal. Empty for {@code none}, since no variable can have that value. */
    static Optional<Value> toConstant(PyObject literal) {
        if (literal instanceof PyStr text) {
            return Optional.of(new Value.Text(text.value()));
        }
        if (literal instanceof PyBool) {
            return Optional.of(new Value.Bool(literal.isTrue()));
        }
        if (literal instanceof PyInt integer) {
            return Optional.of(new Value.Int(integer.value()));
        }
        if (literal instanceof PyFloat real) {
            return Optional.of(new Value.Decimal(BigDecimal.valueOf(real.value()), null));
        }
        return Optional.empty();
    }

    static Data toData(PyObject value, Budget budget) {
        return toData(value, Collections.newSetFromMap(new IdentityHashMap<>(2)), budget);
    }

    private static Data toData(PyObject value, Set<PyObject> enclosing, Budget budget) {
        budget.allocateItems(1);
        if (!(value instanceof PySequence || value instanceof PyDict)) {
            return scalar(value, budget);
        }
        if (!enclosing.add(value)) {
            throw PyError.unsupported("printing " + value.typeName() + " that contains itself");
        }
        if (enclosing.size() > MAX_DATA_DEPTH) {
            throw PyError.limit("a printed value is nested deeper than the limit of " + MAX_DATA_DEPTH);
        }
        Data data = value instanceof PyDict dict
                ? entries(dict, enclosing, budget)
                : items((PySequence) value, enclosing, budget);
        enclosing.remove(value);
        return data;
    }

    private static Data items(PySequence sequence, Set<PyObject> enclosing, Budget budget) {
        List<Data> items = new ArrayList<>();
        for (PyObject item : sequence.items()) {
            items.add(toData(item, enclosing, budget));
        }
        return new Data.Items(List.copyOf(items));
    }

    private static Data entries(PyDict dict, Set<PyObject> enclosing, Budget budget) {
        List<Map.Entry<Data, Data>> entries = new ArrayList<>();
        for (PyDict.Entry entry : dict.entries()) {
            entries.add(Map.entry(toData(entry.key(), enclosing, budget), toData(entry.value(), enclosing, budget)));
        }
        return new Data.Entries(List.copyOf(entries));
    }

    private static Data scalar(PyObject value, Budget budget) {
        if (value instanceof PyBool) {
            return new Data.Bool(value.isTrue());
        }
        if (value instanceof PyStr || value instanceof PyNumber) {
            String typed = value instanceof PyDecimal decimal ? decimal.spelling() : null;
            String text = typed == null ? value.str(budget) : typed;
            budget.allocateText(text.length());
            return value instanceof PyStr string ? new Data.Text(text, string.markup()) : new Data.Numeric(text);
        }
        if (value instanceof PyNone) {
            return new Data.None();
        }
        if (value instanceof PyUndefined) {
            return new Data.Undefined();
        }
        if (value instanceof PyUnknown) {
            return new Data.Unknown();
        }
        throw value.notPrintable();
    }
}
