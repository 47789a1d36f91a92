package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Arguments;
import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.Cursor;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyIterable;
import dev.appfeed.internal.jinja.python.PyIterator;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyTuple;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Filters that apply another filter, a test or an attribute to each item, when the item is asked for. */
final class MappingFilters {
    private MappingFilters() {}

    static PyObject map(PyObject input, Call call) {
        if (call.positional().isEmpty()) {
            Arguments arguments = call.bind(1, "attribute", "default");
            UnaryOperator<PyObject> getter = AttributePath.getter(arguments.get(0), arguments.get(1), call.budget());
            return lazily(input, items -> items.map(getter), call.budget());
        }
        Call filter = forwarded(call, 0);
        return lazily(input, items -> items.map(item -> Filters.apply(item, filter)), call.budget());
    }

    static PyObject select(PyObject input, boolean keep, Call call) {
        Predicate<PyObject> test = test(call, 0);
        return lazily(input, items -> items.filter(item -> test.test(item) == keep), call.budget());
    }

    static PyObject selectByAttribute(PyObject input, boolean keep, Call call) {
        if (call.positional().isEmpty()) {
            throw PyError.type(call.subject() + " needs the name of an attribute");
        }
        UnaryOperator<PyObject> getter = AttributePath.getter(call.positional().get(0), call.budget());
        Predicate<PyObject> test = test(call, 1);
        return lazily(input, items -> items.filter(item -> test.test(getter.apply(item)) == keep), call.budget());
    }

    private static Predicate<PyObject> test(Call call, int nameIndex) {
        if (call.positional().size() <= nameIndex) {
            return PyObject::isTrue;
        }
        Call test = forwarded(call, nameIndex);
        return item -> Tests.apply(item, test);
    }

    /**
     * The call of the filter or test that an argument names. The name could be a secret, so a message shows it only if
     * it is a built-in name.
     */
    private static Call forwarded(Call call, int nameIndex) {
        return call.forward(
                TextFilters.requireText(call.positional().get(nameIndex), call).value(), nameIndex + 1);
    }

    /** Jinja2 takes any false input, even none or 0, for an empty one. */
    private static PyIterator lazily(PyObject input, UnaryOperator<Cursor> stage, Budget budget) {
        return new PyIterator(
                () -> stage.apply(
                        PyIterable.from(input.isTrue() ? input : PyTuple.of()).iterate(budget)),
                budget);
    }
}
