package dev.appfeed.internal.jinja.python;

import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code range()} gives. */
public record PyRange(long start, long stop, long step) implements PyCollection {
    private static final Set<String> ATTRIBUTES = Set.of("start", "stop", "step", "count", "index");

    /** Leaves room to add and subtract bounds without overflow. */
    private static final int MAX_BOUND_BITS = 61;

    public static PyRange of(BigInteger start, BigInteger stop, BigInteger step) {
        if (step.signum() == 0) {
            throw PyError.value("the step of `range` is zero");
        }
        if (stop.subtract(start).divide(step).compareTo(BigInteger.valueOf(Budget.MAX_STEPS)) > 0) {
            throw Budget.tooManySteps();
        }
        if (start.abs().max(stop.abs()).max(step.abs()).bitLength() > MAX_BOUND_BITS) {
            throw PyError.unsupported("a range of numbers this large");
        }
        return new PyRange(start.longValue(), stop.longValue(), step.longValue());
    }

    private int size() {
        return (int) Math.max(0, (stop - start + step - Long.signum(step)) / step);
    }

    private @Nullable PyObject at(int index) {
        return index >= 0 && index < size() ? PyInt.of(start + index * step) : null;
    }

    @Override
    public String typeName() {
        return "a range";
    }

    @Override
    public boolean isTrue() {
        return size() > 0;
    }

    @Override
    public String repr(Budget budget) {
        return "range(" + start + ", " + stop + (step == 1 ? "" : ", " + step) + ")";
    }

    @Override
    public @Nullable PyObject attribute(String name) {
        if (ATTRIBUTES.contains(name)) {
            throw PyFunction.unsupportedMethod(name, this);
        }
        return null;
    }

    @Override
    public @Nullable PyObject item(PyObject key, Budget budget) {
        return at(Slice.position(key, size()));
    }

    @Override
    public int length(Budget budget) {
        return size();
    }

    @Override
    public Cursor iterate(Budget budget) {
        return Cursor.indexed(0, 1, budget, this::at);
    }

    @Override
    public Cursor reversed(Budget budget) {
        return Cursor.indexed(size() - 1, -1, budget, this::at);
    }
}
