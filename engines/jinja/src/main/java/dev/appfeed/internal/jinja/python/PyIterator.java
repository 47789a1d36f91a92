package dev.appfeed.internal.jinja.python;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A generator: it starts when first asked for an item, gives each item once, and is true even when empty. */
public final class PyIterator implements PyIterable {
    private final Supplier<Cursor> start;
    private @Nullable Cursor cursor;
    private boolean running;
    private boolean finished;

    public PyIterator(Supplier<Cursor> start, Budget budget) {
        budget.allocateItems(4);
        this.start = start;
    }

    @Override
    public String typeName() {
        return "a generator";
    }

    @Override
    public @Nullable PyObject attribute(String name) {
        throw PyError.unsupported("attributes of a generator").withHint("add `| list` to collect its items");
    }

    @Override
    public Cursor iterate(Budget budget) {
        return () -> finished ? null : advance(budget);
    }

    private @Nullable PyObject advance(Budget budget) {
        if (running) {
            throw PyError.value("a generator depends on its own items");
        }
        budget.enter();
        running = true;
        try {
            if (cursor == null) {
                cursor = start.get();
            }
            PyObject item = cursor.next();
            finished = item == null;
            return item;
        } finally {
            running = false;
            budget.leave();
        }
    }
}
