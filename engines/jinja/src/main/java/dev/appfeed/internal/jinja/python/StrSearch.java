package dev.appfeed.internal.jinja.python;

import dev.appfeed.internal.jinja.python.Strings.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of text that look for something between an optional start and end. */
final class StrSearch {
    private final Call call;
    private final Arguments arguments;

    /** In code points. */
    private final int start;

    /** Null if the start is after the end, where not even empty text is found. */
    private final @Nullable String window;

    StrSearch(String text, Call call) {
        this.call = call;
        this.arguments = call.bindPositional(1, 3);
        int length = Strings.length(text);
        this.start = bound(1, 0, length);
        int end = Math.min(length, bound(2, length, length));
        this.window = start > end ? null : Strings.head(text, end).substring(text.offsetByCodePoints(0, start));
    }

    private int bound(int parameter, int fallback, int length) {
        int index = arguments.isNone(parameter) ? fallback : arguments.integer(parameter);
        return index < 0 ? Math.max(0, index + length) : index;
    }

    PyBool hasAffix(Side side) {
        PyObject given = arguments.get(0);
        for (PyObject candidate : given instanceof PyTuple tuple ? tuple.items() : List.of(given)) {
            if (!(candidate instanceof PyStr)) {
                throw PyError.expected(call.subject(), "text or a tuple of texts", candidate);
            }
            String affix = candidate.str(call.budget());
            if (window != null && (side == Side.LEFT ? window.startsWith(affix) : window.endsWith(affix))) {
                return PyBool.TRUE;
            }
        }
        return PyBool.FALSE;
    }

    PyInt find(Side from) {
        String part = arguments.text(0);
        if (window == null) {
            return PyInt.of(-1);
        }
        int at = from == Side.LEFT
                ? Strings.find(window, part, 0, call.budget())
                : Strings.findLast(window, part, window.length(), call.budget());
        return PyInt.of(at < 0 ? -1 : start + window.codePointCount(0, at));
    }

    PyInt index(Side from) {
        PyInt found = find(from);
        if (found.isNegative()) {
            throw PyError.value(call.subject() + " does not find the text").withHint("`find` gives -1 instead");
        }
        return found;
    }

    PyInt count() {
        String part = arguments.text(0);
        if (window == null) {
            return PyInt.of(0);
        }
        if (part.isEmpty()) {
            return PyInt.of(Strings.length(window) + 1L);
        }
        int count = 0;
        int at = Strings.find(window, part, 0, call.budget());
        for (; at >= 0; count++) {
            at = Strings.find(window, part, at + part.length(), call.budget());
        }
        return PyInt.of(count);
    }
}
