package dev.appfeed.internal.jinja.python;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A position in a series of values. The code that creates a cursor must count each move in the {@link Budget}. */
@FunctionalInterface
public interface Cursor {
    /** The next value, or null at the end. */
    @Nullable
    PyObject next();

    /** Goes from index {@code first} by {@code step} until {@code itemAt} gives null, which lets a list grow meanwhile. */
    static Cursor indexed(int first, int step, Budget budget, IntFunction<@Nullable PyObject> itemAt) {
        return new Cursor() {
            private int index = first - step;

            @Override
            public @Nullable PyObject next() {
                budget.spend(1);
                index += step;
                return index < 0 ? null : itemAt.apply(index);
            }
        };
    }

    default Cursor map(UnaryOperator<PyObject> mapping) {
        return () -> {
            PyObject item = next();
            return item == null ? null : mapping.apply(item);
        };
    }

    default Cursor filter(Predicate<PyObject> keep) {
        return () -> {
            PyObject item = next();
            while (item != null && !keep.test(item)) {
                item = next();
            }
            return item;
        };
    }

    default void forEach(Consumer<PyObject> action) {
        for (PyObject item = next(); item != null; item = next()) {
            action.accept(item);
        }
    }

    default List<PyObject> drain(Budget budget) {
        List<PyObject> items = new ArrayList<>();
        for (PyObject item = next(); item != null; item = next()) {
            budget.allocateItems(1);
            items.add(item);
        }
        return items;
    }
}
