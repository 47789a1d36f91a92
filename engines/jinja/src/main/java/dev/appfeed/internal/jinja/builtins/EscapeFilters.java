package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.DictView;
import dev.appfeed.internal.jinja.python.PyBool;
import dev.appfeed.internal.jinja.python.PyDict;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyIterable;
import dev.appfeed.internal.jinja.python.PyNone;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.PyUndefined;
import dev.appfeed.internal.jinja.python.Strings;
import dev.appfeed.internal.jinja.python.TextBuilder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** Filters that make text safe for HTML or a URL. */
final class EscapeFilters {
    private static final HexFormat PERCENT_HEX = HexFormat.of().withUpperCase();

    private EscapeFilters() {}

    static PyObject escape(PyObject input, Call call) {
        call.requireNoArguments();
        return PyStr.escape(input, call.budget());
    }

    static PyObject safe(PyObject input, Call call) {
        call.requireNoArguments();
        return new PyStr(input.str(call.budget()), true);
    }

    static PyObject xmlAttributes(PyObject input, Call call) {
        boolean leadingSpace = call.bind(0, "autospace").get(0, PyBool.TRUE).isTrue();
        Budget budget = call.budget();
        TextBuilder out = new TextBuilder(budget);
        String separator = leadingSpace ? " " : "";
        for (PyDict.Entry entry : KeyFilters.requireDict(input, call).entries()) {
            budget.spend(1);
            if (entry.value() == PyNone.NONE || entry.value() instanceof PyUndefined) {
                continue;
            }
            PyStr name = TextFilters.requireText(entry.key(), call);
            if (name.str(budget).chars().anyMatch(c -> " \t\n\r\f\013/>=".indexOf(c) >= 0)) {
                throw PyError.value("an attribute's name has a space, `/`, `>` or `=` in it");
            }
            out.append(separator).append(PyStr.escape(name, budget).value());
            out.append("=\"")
                    .append(PyStr.escape(entry.value(), budget).value())
                    .append("\"");
            separator = " ";
        }
        return out.build();
    }

    static PyObject urlEncode(PyObject input, Call call) {
        call.requireNoArguments();
        Budget budget = call.budget();
        if (input instanceof PyStr || !(input instanceof PyIterable iterable)) {
            return PyStr.of(quote(input, false, budget));
        }
        PyIterable pairs = input instanceof PyDict dict ? dict.view(DictView.Part.ITEMS) : iterable;
        return PyStr.of(Strings.join("&", pairs.iterate(budget), pair -> parameter(pair, budget), budget));
    }

    private static String parameter(PyObject item, Budget budget) {
        List<PyObject> pair = PyIterable.unpack(item, 2, budget);
        return quote(pair.get(0), true, budget) + "=" + quote(pair.get(1), true, budget);
    }

    private static String quote(PyObject value, boolean inQuery, Budget budget) {
        TextBuilder out = new TextBuilder(budget);
        for (byte b : value.str(budget).getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "_.-~".indexOf(b) >= 0 || (b == '/' && !inQuery))) {
                out.appendCodePoint(b);
            } else {
                out.append(b == ' ' && inQuery ? "+" : "%" + PERCENT_HEX.toHexDigits(b));
            }
        }
        return out.toString();
    }
}
