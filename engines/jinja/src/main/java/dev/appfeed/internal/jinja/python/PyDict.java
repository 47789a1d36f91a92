package dev.appfeed.internal.jinja.python;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A dict, in order of insertion. */
public final class PyDict implements PyCollection {
    /** A key, as first written, and its value. */
    public record Entry(PyObject key, PyObject value) {
        public PyTuple toTuple() {
            return PyTuple.of(key, value);
        }
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** Counts changes to the set of keys. */
    private int version;

    public Collection<Entry> entries() {
        return Collections.unmodifiableCollection(entries.values());
    }

    public @Nullable PyObject get(PyObject key, Budget budget) {
        Entry entry = entries.get(HashKey.of(key, budget));
        return entry == null ? null : entry.value();
    }

    public void put(PyObject key, PyObject value, Budget budget) {
        String hashKey = HashKey.of(key, budget);
        Entry old = entries.get(hashKey);
        if (old == null) {
            budget.allocateItems(2);
            budget.allocateText(hashKey.length());
            version++;
        }
        entries.put(hashKey, new Entry(old == null ? key : old.key(), value));
    }

    /** Adds what {@code dict(...)} would hold for these arguments. */
    public PyDict update(Call call) {
        Budget budget = call.budget();
        if (call.positional().size() > 1) {
            throw PyError.type(call.subject() + " takes at most 1 argument without a name");
        }
        for (PyObject source : call.positional()) {
            if (source instanceof PyUndefined undefined) {
                throw undefined.error();
            }
            PyIterable pairs = source instanceof PyDict dict ? dict.view(DictView.Part.ITEMS) : PyIterable.from(source);
            pairs.iterate(budget).forEach(item -> {
                List<PyObject> pair = PyIterable.unpack(item, 2, budget);
                put(pair.get(0), pair.get(1), budget);
            });
        }
        call.keywords().forEach((name, value) -> put(PyStr.of(name), value, budget));
        return this;
    }

    @Nullable
    PyObject remove(PyObject key, Budget budget) {
        Entry entry = entries.remove(HashKey.of(key, budget));
        if (entry == null) {
            return null;
        }
        version++;
        return entry.value();
    }

    void clear() {
        entries.clear();
        version++;
    }

    public DictView view(DictView.Part part) {
        return new DictView(this, part);
    }

    Cursor cursor(DictView.Part part, boolean backwards, Budget budget) {
        Iterator<String> keys =
                backwards ? keysBackwards(budget) : entries.keySet().iterator();
        int expectedVersion = version;
        return () -> {
            budget.spend(1);
            if (version != expectedVersion) {
                throw PyError.value("a dict gains or loses keys during a loop over it")
                        .withHint("loop over a copy, as in `mapping | list`");
            }
            return keys.hasNext() ? part.of(Objects.requireNonNull(entries.get(keys.next()))) : null;
        };
    }

    private Iterator<String> keysBackwards(Budget budget) {
        budget.allocateItems(entries.size());
        return new ArrayDeque<>(entries.keySet()).descendingIterator();
    }

    @Override
    public String typeName() {
        return "a dict";
    }

    @Override
    public boolean isTrue() {
        return !entries.isEmpty();
    }

    @Override
    public String repr(Budget budget) {
        return budget.nested(() -> {
            TextBuilder out = new TextBuilder(budget).append("{");
            String separator = "";
            for (Entry entry : entries.values()) {
                out.append(separator).append(entry.key().repr(budget));
                out.append(": ").append(entry.value().repr(budget));
                separator = ", ";
            }
            return out.append("}").toString();
        });
    }

    @Override
    public @Nullable PyObject attribute(String name) {
        return DictMethods.find(this, name);
    }

    @Override
    public @Nullable PyObject item(PyObject key, Budget budget) {
        return key instanceof PyList || key instanceof PyDict ? null : get(key, budget);
    }

    @Override
    public int length(Budget budget) {
        return entries.size();
    }

    @Override
    public Cursor iterate(Budget budget) {
        return cursor(DictView.Part.KEYS, false, budget);
    }

    @Override
    public Cursor reversed(Budget budget) {
        return cursor(DictView.Part.KEYS, true, budget);
    }
}
