package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.Comparison;
import dev.appfeed.internal.jinja.python.Cursor;
import dev.appfeed.internal.jinja.python.Lookup;
import dev.appfeed.internal.jinja.python.PyBool;
import dev.appfeed.internal.jinja.python.PyCallable;
import dev.appfeed.internal.jinja.python.PyCollection;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyFunction;
import dev.appfeed.internal.jinja.python.PyInt;
import dev.appfeed.internal.jinja.python.PyIterable;
import dev.appfeed.internal.jinja.python.PyNone;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyTuple;
import dev.appfeed.internal.jinja.python.PyUndefined;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The variable {@code loop}. It looks ahead only when asked to, which a loop's filter can observe. */
public final class Loop implements PyCollection, PyCallable {
    private final Cursor source;
    private final @Nullable PyCollection sized;
    private final int depth;
    private final @Nullable UnaryOperator<PyObject> recursion;
    private final Budget budget;
    private final Deque<PyObject> ahead = new ArrayDeque<>();
    private int index = -1;
    private int knownLength = -1;
    private PyObject previous = PyUndefined.VALUE;
    private PyObject current = PyUndefined.VALUE;
    private PyObject lastChange = PyNone.NONE;

    /**
     * Stands before the first item.
     *
     * @param depth the number of recursive calls that led here
     * @param recursion what {@code loop(items)} does, or null if the loop is not recursive
     */
    public Loop(PyIterable items, int depth, @Nullable UnaryOperator<PyObject> recursion, Budget budget) {
        this.source = items.iterate(budget);
        this.sized = items instanceof PyCollection collection ? collection : null;
        this.depth = depth;
        this.recursion = recursion;
        this.budget = budget;
    }

    /** Moves to the next item and gives it, or null at the end. */
    public @Nullable PyObject advance() {
        PyObject next = ahead.isEmpty() ? source.next() : ahead.remove();
        if (next != null) {
            index++;
            previous = current;
            current = next;
        }
        return next;
    }

    private @Nullable PyObject peek() {
        PyObject next = ahead.isEmpty() ? source.next() : null;
        if (next != null) {
            ahead.add(next);
        }
        return ahead.peek();
    }

    @Override
    public int length(Budget lengthBudget) {
        if (knownLength < 0 && sized != null) {
            knownLength = sized.length(lengthBudget);
        } else if (knownLength < 0) {
            ahead.addAll(source.drain(lengthBudget));
            knownLength = index + 1 + ahead.size();
        }
        return knownLength;
    }

    @Override
    public @Nullable PyObject attribute(String name) {
        if (name.startsWith("_")) {
            throw Lookup.internalAttribute();
        }
        return switch (name) {
            case "index" -> PyInt.of(index + 1L);
            case "index0" -> PyInt.of(index);
            case "revindex" -> PyInt.of((long) length(budget) - index);
            case "revindex0" -> PyInt.of(length(budget) - index - 1L);
            case "length" -> PyInt.of(length(budget));
            case "first" -> PyBool.of(index == 0);
            case "last" -> PyBool.of(peek() == null);
            case "depth" -> PyInt.of(depth + 1L);
            case "depth0" -> PyInt.of(depth);
            case "previtem" -> previous;
            case "nextitem" -> Objects.requireNonNullElse(peek(), PyUndefined.VALUE);
            case "cycle" -> new PyFunction(name, this::cycle);
            case "changed" -> new PyFunction(name, this::changed);
            default -> null;
        };
    }

    private PyObject cycle(Call call) {
        return call.bindPositional(1, Integer.MAX_VALUE)
                .get(index % call.positional().size());
    }

    private PyObject changed(Call call) {
        call.bindPositional(0, Integer.MAX_VALUE);
        PyTuple values = new PyTuple(call.positional());
        boolean changed = !Comparison.equal(lastChange, values, budget);
        if (changed) {
            lastChange = values;
        }
        return PyBool.of(changed);
    }

    @Override
    public PyObject call(Call call) {
        if (recursion == null) {
            throw PyError.type("this loop cannot call itself").withHint("add `recursive` to the end of its `for` tag");
        }
        return recursion.apply(call.bind(1, "iterable").get(0));
    }

    @Override
    public boolean isTrue() {
        return length(budget) > 0;
    }

    @Override
    public @Nullable PyObject item(PyObject key, Budget itemBudget) {
        return null;
    }

    @Override
    public String typeName() {
        return "a loop";
    }

    @Override
    public PyError notPrintable() {
        return PyError.unsupported("printing a loop").withHint("print one of its attributes, such as `loop.index`");
    }

    @Override
    public Cursor iterate(Budget cursorBudget) {
        throw PyError.unsupported("going through `loop` itself");
    }

    @Override
    public Cursor reversed(Budget cursorBudget) {
        return iterate(cursorBudget);
    }
}
