package dev.appfeed.internal.jinja.python;

import dev.appfeed.internal.jinja.python.Strings.Side;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formatting with the percent operator. */
final class PercentFormat {
    private static final Pattern FIELD = Pattern.compile("%(?:\\((?<key>[^()]*+)\\))?(?<flags>[-+ #0]*+)"
            + "(?<width>\\*|\\d*+)(?:\\.(?<precision>\\*|\\d*+))?[hlL]?(?<type>.)?");

    private final PyObject operand;
    private final Budget budget;
    private final Iterator<PyObject> values;
    private boolean keyed;

    private PercentFormat(PyObject operand, Budget budget) {
        this.operand = operand;
        this.budget = budget;
        this.values = (operand instanceof PyTuple tuple ? tuple.items() : List.of(operand)).iterator();
    }

    static PyStr apply(PyStr format, PyObject operand, Budget budget) {
        return new PercentFormat(operand, budget).format(format.plain("formatting"));
    }

    private PyStr format(String format) {
        TextBuilder out = new TextBuilder(budget);
        budget.scan(format.length());
        Matcher field = FIELD.matcher(format);
        int copied = 0;
        while (field.find()) {
            out.append(format, copied, field.start()).append(field.group().equals("%%") ? "%" : convert(field));
            copied = field.end();
        }
        // Python takes whatever has items, other than a tuple or text, for a mapping that need not be used.
        boolean mapping = operand instanceof PyDict
                || operand instanceof PyList
                || operand instanceof PyRange
                || operand instanceof PyUndefined;
        if (values.hasNext() && !mapping) {
            throw PyError.type("the format has fewer `%` fields than there are values");
        }
        return out.append(format, copied, format.length()).build();
    }

    private String convert(Matcher field) {
        budget.spend(8);
        String flags = field.group("flags");
        int width = size(field.group("width"));
        int precision = field.group("precision") == null ? -1 : Math.max(0, size(field.group("precision")));
        char type = field.group("type") == null ? '?' : field.group("type").charAt(0);
        PyObject value = field.group("key") == null ? next() : named(field.group("key"));
        Side padding = flags.contains("-") || width < 0 ? Side.RIGHT : Side.LEFT;
        if (type == 's' || type == 'r') {
            String text = type == 's' ? value.str(budget) : value.repr(budget);
            return Strings.pad(
                    precision < 0 ? text : Strings.head(text, precision), Math.abs(width), " ", padding, budget);
        }
        Numeral numeral = numeral(value, type, precision, flags.contains("#"));
        String lead = numeral.lead(flags.contains("+") ? "+" : flags.contains(" ") ? " " : "");
        return flags.contains("0") && padding == Side.LEFT
                ? lead + Strings.pad(numeral.digits(), width - lead.length(), "0", padding, budget)
                : Strings.pad(lead + numeral.digits(), Math.abs(width), " ", padding, budget);
    }

    private Numeral numeral(PyObject value, char type, int precision, boolean alternate) {
        return switch (type) {
            case 'd', 'i', 'u' ->
                Numeral.whole(number(value).toInt(RoundingMode.DOWN), 'd', false)
                        .atLeast(precision, budget);
            case 'o', 'x', 'X' -> {
                if (!(value instanceof PyIntegral integer)) {
                    throw PyError.expected("an octal or hexadecimal field", PyInt.TYPE_NAME, value);
                }
                budget.spend(integer.cost());
                yield Numeral.whole(integer, type, alternate).atLeast(precision, budget);
            }
            case 'e', 'E', 'f', 'F', 'g', 'G' ->
                Numeral.real(new PyFloat(number(value).toDouble()), type, precision, alternate, budget);
            case 'a', 'c' -> throw PyError.unsupported("the format types `a` and `c`");
            default ->
                throw PyError.value("the format has a `%` that starts no valid field")
                        .withHint("write `%%` for a percent sign; for a remainder, convert the text with `| int`");
        };
    }

    private PyNumber number(PyObject value) {
        return Numbers.require("a numeric field", value, budget);
    }

    private int size(String written) {
        if (!written.equals("*")) {
            return Numeral.size(written);
        }
        PyObject value = next();
        if (value instanceof PyIntegral integer) {
            return integer.toIndex();
        }
        throw PyError.expected("`*` in a format", PyInt.TYPE_NAME, value);
    }

    private PyObject next() {
        if (keyed || !values.hasNext()) {
            throw PyError.type("the format has more `%` fields than there are values")
                    .withHint("give several values as a tuple: `\"%s:%s\" % (host, port)`");
        }
        return values.next();
    }

    private PyObject named(String key) {
        if (!(operand instanceof PyDict dict)) {
            throw PyError.expected("a format with named fields", "a dict", operand);
        }
        keyed = true;
        PyObject value = dict.get(PyStr.of(key), budget);
        if (value == null) {
            throw PyError.value("the format names a field that has no value");
        }
        return value;
    }
}
