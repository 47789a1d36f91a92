package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Arguments;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.PyDict;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyFunction;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyRange;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The functions that every template can call. */
public final class Globals {
    private Globals() {}

    public static @Nullable PyObject find(String name) {
        return switch (name) {
            case "range" -> new PyFunction(name, Globals::range);
            case "dict" -> new PyFunction(name, call -> new PyDict().update(call));
            case "namespace" -> new PyFunction(name, Namespace::new);
            case "cycler" -> new PyFunction(name, Cycler::new);
            case "joiner" -> new PyFunction(name, Joiner::new);
            case "lipsum" -> new PyFunction(name, Globals::lipsum);
            default -> null;
        };
    }

    private static PyObject range(Call call) {
        Arguments arguments = call.bindPositional(1, 3);
        BigInteger first = arguments.integral(0).value();
        if (!arguments.isGiven(1)) {
            return PyRange.of(BigInteger.ZERO, first, BigInteger.ONE);
        }
        BigInteger step = arguments.isGiven(2) ? arguments.integral(2).value() : BigInteger.ONE;
        return PyRange.of(first, arguments.integral(1).value(), step);
    }

    private static PyObject lipsum(Call call) {
        throw PyError.unsupported(call.subject() + ", which differs in each rendering");
    }
}
