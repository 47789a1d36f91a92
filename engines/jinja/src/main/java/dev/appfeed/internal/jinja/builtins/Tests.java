package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.Comparison;
import dev.appfeed.internal.jinja.python.DictView;
import dev.appfeed.internal.jinja.python.HashKey;
import dev.appfeed.internal.jinja.python.LetterCase;
import dev.appfeed.internal.jinja.python.Operator;
import dev.appfeed.internal.jinja.python.PyBool;
import dev.appfeed.internal.jinja.python.PyCallable;
import dev.appfeed.internal.jinja.python.PyCollection;
import dev.appfeed.internal.jinja.python.PyDict;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyFloat;
import dev.appfeed.internal.jinja.python.PyInt;
import dev.appfeed.internal.jinja.python.PyIterable;
import dev.appfeed.internal.jinja.python.PyList;
import dev.appfeed.internal.jinja.python.PyNone;
import dev.appfeed.internal.jinja.python.PyNumber;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.PyUndefined;
import java.util.List;

/** The tests that follow {@code is}. */
public final class Tests {
    public static final List<String> NAMES = List.of("""
            != < <= == > >= boolean callable defined divisibleby eq equalto escaped even false filter float ge \
            greaterthan gt in integer iterable le lessthan lower lt mapping ne none number odd sameas sequence string \
            test true undefined upper""".split(" "));

    private Tests() {}

    /** Applies the test that the call names. */
    public static boolean apply(PyObject input, Call call) {
        Budget budget = call.budget();
        return switch (call.name()) {
            case "==", "eq", "equalto" -> Comparison.EQUAL.holds(input, call.onlyArgument(), budget);
            case "!=", "ne" -> Comparison.NOT_EQUAL.holds(input, call.onlyArgument(), budget);
            case "<", "lt", "lessthan" -> Comparison.LESS.holds(input, call.onlyArgument(), budget);
            case "<=", "le" -> Comparison.LESS_OR_EQUAL.holds(input, call.onlyArgument(), budget);
            case ">", "gt", "greaterthan" -> Comparison.GREATER.holds(input, call.onlyArgument(), budget);
            case ">=", "ge" -> Comparison.GREATER_OR_EQUAL.holds(input, call.onlyArgument(), budget);
            case "in" -> Comparison.IN.holds(input, call.bind(1, "seq").get(0), budget);
            case "divisibleby" -> hasRemainder(input, call.bind(1, "num").get(0), 0, budget);
            case "sameas" -> isSame(input, call.bind(1, "other").get(0), budget);
            default -> {
                boolean result = hasProperty(input, call.name(), budget);
                call.requireNoArguments();
                yield result;
            }
        };
    }

    private static boolean hasProperty(PyObject input, String name, Budget budget) {
        return switch (name) {
            case "defined" -> !(input instanceof PyUndefined);
            case "undefined" -> input instanceof PyUndefined;
            case "none" -> input == PyNone.NONE;
            case "true" -> input == PyBool.TRUE;
            case "false" -> input == PyBool.FALSE;
            case "boolean" -> input instanceof PyBool;
            case "integer" -> input instanceof PyInt;
            case "float" -> input instanceof PyFloat;
            case "number" -> input instanceof PyNumber;
            case "string" -> input instanceof PyStr;
            case "mapping" -> input instanceof PyDict;
            case "iterable" -> input instanceof PyIterable;
            case "sequence" -> input instanceof PyCollection && !(input instanceof DictView || input instanceof Loop);
            case "callable" -> input instanceof PyCallable;
            case "escaped" ->
                input instanceof PyStr text
                        ? text.markup()
                        : input instanceof Namespace && input.attribute("__html__") != null;
            case "even" -> hasRemainder(input, PyInt.of(2), 0, budget);
            case "odd" -> hasRemainder(input, PyInt.of(2), 1, budget);
            case "lower" -> LetterCase.isLower(input.str(budget));
            case "upper" -> LetterCase.isUpper(input.str(budget));
            case "filter" -> isAmong(Filters.NAMES, input, budget);
            case "test" -> isAmong(NAMES, input, budget);
            default -> throw PyError.value("no test has the name that is given");
        };
    }

    private static boolean hasRemainder(PyObject input, PyObject divisor, int remainder, Budget budget) {
        return Comparison.equal(Operator.MODULO.apply(input, divisor, budget), PyInt.of(remainder), budget);
    }

    private static boolean isAmong(List<String> names, PyObject input, Budget budget) {
        String key = HashKey.of(input, budget);
        return names.stream()
                .anyMatch(name -> HashKey.of(PyStr.of(name), budget).equals(key));
    }

    /**
     * The test {@code sameas}. It is unsupported where the answer depends on which equal objects Python happens to
     * share.
     */
    private static boolean isSame(PyObject input, PyObject other, Budget budget) {
        if (hasIdentity(input) || hasIdentity(other)) {
            return input.equals(other);
        }
        if (Comparison.equal(input, other, budget)) {
            throw PyError.unsupported("`sameas` on equal texts, numbers or tuples")
                    .withHint("compare with `==`");
        }
        return false;
    }

    private static boolean hasIdentity(PyObject value) {
        return value instanceof PyNone || value instanceof PyBool || value instanceof PyList || value instanceof PyDict;
    }
}
