package dev.appfeed.internal.jinja.python;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arguments by the index of their parameter, converted as Python would or refused. */
public final class Arguments {
    private final Call call;
    private final List<@Nullable PyObject> slots;

    Arguments(Call call, List<@Nullable PyObject> slots) {
        this.call = call;
        this.slots = slots;
    }

    public boolean isGiven(int index) {
        return index < slots.size() && slots.get(index) != null;
    }

    /** Whether the argument is {@code none} or was left out. */
    public boolean isNone(int index) {
        return get(index) == PyNone.NONE;
    }

    /** The argument, or none if it was left out. */
    public PyObject get(int index) {
        return get(index, PyNone.NONE);
    }

    public PyObject get(int index, PyObject fallback) {
        PyObject given = index < slots.size() ? slots.get(index) : null;
        return given == null ? fallback : given;
    }

    public boolean flag(int index) {
        return get(index).isTrue();
    }

    public String text(int index) {
        if (get(index) instanceof PyStr text) {
            return text.str(call.budget());
        }
        throw PyError.expected(call.subject(), PyStr.TYPE_NAME, get(index));
    }

    public String text(int index, String fallback) {
        return isGiven(index) ? text(index) : fallback;
    }

    public @Nullable String textOrNull(int index) {
        return isNone(index) ? null : text(index);
    }

    public PyIntegral integral(int index) {
        if (get(index) instanceof PyIntegral integer) {
            return integer;
        }
        throw PyError.expected(call.subject(), PyInt.TYPE_NAME, get(index));
    }

    public int integer(int index) {
        return integral(index).toIndex();
    }

    public int integer(int index, int fallback) {
        return isGiven(index) ? integer(index) : fallback;
    }
}
