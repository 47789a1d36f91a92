package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Arguments;
import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.NumberParser;
import dev.appfeed.internal.jinja.python.Numbers;
import dev.appfeed.internal.jinja.python.Operator;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyFloat;
import dev.appfeed.internal.jinja.python.PyInt;
import dev.appfeed.internal.jinja.python.PyNumber;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.PyUndefined;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Filters that make or change numbers. */
final class NumberFilters {
    private static final String SIZE_PREFIXES = "KMGTPEZY";

    private NumberFilters() {}

    static PyObject abs(PyObject input, Call call) {
        call.requireNoArguments();
        PyNumber number = Numbers.require(call.subject(), input, call.budget());
        return Numbers.signed(number, number.isNegative());
    }

    static PyObject toInt(PyObject input, Call call) {
        Arguments arguments = call.bind(0, "default", "base");
        if (input instanceof PyStr text) {
            call.budget().spend(text.value().length());
            PyInt parsed = NumberParser.parseInt(text.value(), arguments.integer(1, 10));
            if (parsed != null) {
                return parsed;
            }
        }
        PyNumber number = asNumber(input, call.budget());
        return number == null ? arguments.get(0, PyInt.of(0)) : number.toInt(RoundingMode.DOWN);
    }

    static PyObject toFloat(PyObject input, Call call) {
        PyObject fallback = call.bind(0, "default").get(0, new PyFloat(0));
        PyNumber number = asNumber(input, call.budget());
        return number == null ? fallback : new PyFloat(number.toDouble());
    }

    static PyObject round(PyObject input, Call call) {
        Arguments arguments = call.bind(0, "precision", "method");
        Budget budget = call.budget();
        PyNumber number = Numbers.require(call.subject(), input, budget);
        return switch (arguments.text(1, "common")) {
            case "common" ->
                arguments.isGiven(0) && arguments.isNone(0)
                        ? number.toInt(RoundingMode.HALF_EVEN)
                        : Numbers.round(number, arguments.integer(0, 0), budget);
            case "ceil" -> roundTowards(RoundingMode.CEILING, number, arguments.get(0, PyInt.of(0)), budget);
            case "floor" -> roundTowards(RoundingMode.FLOOR, number, arguments.get(0, PyInt.of(0)), budget);
            default -> throw PyError.value("`round` has no such method").withHint("use common, ceil or floor");
        };
    }

    private static PyObject roundTowards(RoundingMode mode, PyNumber number, PyObject places, Budget budget) {
        PyObject scale = Operator.POWER.apply(PyInt.of(10), places, budget);
        PyNumber scaled = Numbers.require("`round`", Operator.MULTIPLY.apply(number, scale, budget), budget);
        return Operator.DIVIDE.apply(scaled.toInt(mode), scale, budget);
    }

    static PyObject fileSize(PyObject input, Call call) {
        boolean binary = call.bind(0, "binary").flag(0);
        PyNumber number = asNumber(input, call.budget());
        if (number == null) {
            throw PyError.value(call.subject() + " needs a number");
        }
        PyFloat bytes = new PyFloat(number.toDouble());
        int base = binary ? 1024 : 1000;
        if (bytes.value() < base) {
            return PyStr.of(bytes.toInt(RoundingMode.DOWN).value() + (bytes.value() == 1 ? " Byte" : " Bytes"));
        }
        int prefix = 0;
        BigDecimal nextUnit = BigDecimal.valueOf(base).pow(2);
        while (prefix < SIZE_PREFIXES.length() - 1 && bytes.exact().compareTo(nextUnit) >= 0) {
            nextUnit = BigDecimal.valueOf(base).pow(++prefix + 2);
        }
        PyFloat amount =
                new PyFloat(base * bytes.value() / nextUnit.toBigInteger().doubleValue());
        String unit =
                binary ? SIZE_PREFIXES.charAt(prefix) + "iB" : prefix == 0 ? "kB" : SIZE_PREFIXES.charAt(prefix) + "B";
        return PyStr.of(amount.exact().setScale(1, RoundingMode.HALF_EVEN).toPlainString() + " " + unit);
    }

    /** The number itself, the float that text spells, or null. */
    private static @Nullable PyNumber asNumber(PyObject input, Budget budget) {
        if (input instanceof PyUndefined undefined) {
            throw undefined.error();
        }
        if (input instanceof PyStr text) {
            budget.spend(text.value().length());
            return NumberParser.parseFloat(text.value());
        }
        if (input instanceof PyNumber number) {
            budget.spend(number.cost());
            return number;
        }
        return null;
    }
}
