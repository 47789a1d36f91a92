package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Arguments;
import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.Comparison;
import dev.appfeed.internal.jinja.python.DictView;
import dev.appfeed.internal.jinja.python.PyDecimal;
import dev.appfeed.internal.jinja.python.PyDict;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyFloat;
import dev.appfeed.internal.jinja.python.PyIntegral;
import dev.appfeed.internal.jinja.python.PyIterable;
import dev.appfeed.internal.jinja.python.PyNone;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyRange;
import dev.appfeed.internal.jinja.python.PySequence;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.TextBuilder;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The filter {@code tojson}: sorted keys, ASCII only, and nothing that is special in HTML. */
final class JsonWriter {
    private static final String SPECIAL_IN_HTML = "<>&'";

    private final TextBuilder out;
    private final @Nullable String indent;
    private final Budget budget;

    private JsonWriter(@Nullable String indent, Budget budget) {
        this.out = new TextBuilder(budget);
        this.indent = indent;
        this.budget = budget;
    }

    static PyObject apply(PyObject input, Call call) {
        JsonWriter writer = new JsonWriter(indent(call.bind(0, "indent"), call.budget()), call.budget());
        writer.write(input, 0);
        return new PyStr(writer.out.toString(), true);
    }

    private static @Nullable String indent(Arguments arguments, Budget budget) {
        if (arguments.get(0) instanceof PyStr text) {
            if (!text.str(budget).isBlank()) {
                throw PyError.unsupported("indenting JSON with anything but white space");
            }
            return text.plain("indenting");
        }
        return arguments.isNone(0)
                ? null
                : new TextBuilder(budget).repeat(" ", arguments.integer(0)).toString();
    }

    private void write(PyObject value, int level) {
        budget.enter();
        try {
            if (value instanceof PyStr text) {
                writeText(text.value());
            } else if (value instanceof PySequence sequence) {
                writeAll("[", sequence.items(), "]", level, item -> write(item, level + 1));
            } else if (value instanceof PyDict dict) {
                List<PyObject> keys = Comparison.sorted(PyIterable.collect(dict, budget), key -> key, false, budget);
                writeAll("{", keys, "}", level, key -> {
                    writeText(key instanceof PyStr text ? text.value() : scalar(key));
                    out.append(": ");
                    write(Objects.requireNonNull(dict.get(key, budget)), level + 1);
                });
            } else {
                out.append(scalar(value));
            }
        } finally {
            budget.leave();
        }
    }

    private String scalar(PyObject value) {
        if (value == PyNone.NONE) {
            return "null";
        }
        if (value instanceof PyIntegral || value instanceof PyFloat) {
            return value.repr(budget).toLowerCase(Locale.ROOT);
        }
        PyError error = PyError.expected("`tojson`", "a value that JSON has", value);
        if (value instanceof PyDecimal) {
            throw error.withHint("a `number` variable is a decimal; convert it first with `| int` or `| float`");
        }
        throw value instanceof PyRange || value instanceof DictView ? error.withHint("add `| list` first") : error;
    }

    private void writeAll(String open, List<PyObject> items, String close, int level, Consumer<PyObject> writeItem) {
        out.append(open);
        String separator = "";
        for (PyObject item : items) {
            out.append(separator);
            startLine(level + 1);
            writeItem.accept(item);
            separator = indent == null ? ", " : ",";
        }
        if (!items.isEmpty()) {
            startLine(level);
        }
        out.append(close);
    }

    private void startLine(int level) {
        if (indent != null) {
            out.append("\n").repeat(indent, level);
        }
    }

    private void writeText(String text) {
        out.append("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int shortEscape = "\"\\\n\r\t\b\f".indexOf(c);
            if (shortEscape >= 0) {
                out.append("\\").appendCodePoint("\"\\nrtbf".charAt(shortEscape));
            } else if (c < ' ' || c > '~' || SPECIAL_IN_HTML.indexOf(c) >= 0) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.appendCodePoint(c);
            }
        }
        out.append("\"");
    }
}
