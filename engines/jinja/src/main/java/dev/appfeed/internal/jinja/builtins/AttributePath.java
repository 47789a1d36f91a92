package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Lookup;
import dev.appfeed.internal.jinja.python.NumberParser;
import dev.appfeed.internal.jinja.python.PyInt;
import dev.appfeed.internal.jinja.python.PyNone;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.PyUndefined;
import dev.appfeed.internal.jinja.python.Splitter;
import java.util.List;
import java.util.function.UnaryOperator;

/** The {@code attribute} argument of a filter: a name, an index, or several with dots between them. */
final class AttributePath {
    private AttributePath() {}

    static UnaryOperator<PyObject> getter(PyObject attribute, Budget budget) {
        return getter(attribute, PyNone.NONE, budget);
    }

    /**
     * Reads the path from an item. Unless the fallback is {@code none}, it replaces an undefined result at any step.
     */
    static UnaryOperator<PyObject> getter(PyObject attribute, PyObject fallback, Budget budget) {
        List<PyObject> steps = steps(attribute, budget);
        return item -> {
            budget.spend(steps.size());
            PyObject value = item;
            for (PyObject step : steps) {
                value = Lookup.brackets(value, step, budget);
                if (value instanceof PyUndefined && fallback != PyNone.NONE) {
                    value = fallback;
                }
            }
            return value;
        };
    }

    private static List<PyObject> steps(PyObject attribute, Budget budget) {
        if (attribute instanceof PyStr path) {
            return Splitter.split(path.value(), ".", -1, budget).stream()
                    .map(AttributePath::step)
                    .toList();
        }
        return attribute == PyNone.NONE ? List.of() : List.of(attribute);
    }

    private static PyObject step(String written) {
        PyInt index = written.codePoints().allMatch(Character::isDigit) ? NumberParser.parseInt(written, 10) : null;
        return index == null ? PyStr.of(written) : index;
    }
}
