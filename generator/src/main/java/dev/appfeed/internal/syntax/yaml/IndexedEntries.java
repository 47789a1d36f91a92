package dev.appfeed.internal.syntax.yaml;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The entries of a large map, in which looking up every key would otherwise take quadratic time. */
final class IndexedEntries extends AbstractList<Mapping.Entry> implements RandomAccess {
    private static final int LARGEST_TO_SCAN = 32;

    private final List<Mapping.Entry> entries;
    private @Nullable Map<String, Mapping.Entry> byName;

    private IndexedEntries(List<Mapping.Entry> entries) {
        this.entries = List.copyOf(entries);
    }

    static List<Mapping.Entry> ifMany(List<Mapping.Entry> entries) {
        return entries.size() <= LARGEST_TO_SCAN || entries instanceof IndexedEntries
                ? entries
                : new IndexedEntries(entries);
    }

    synchronized Optional<Mapping.Entry> named(String name) {
        if (byName == null) {
            byName = new HashMap<>();
            for (Mapping.Entry entry : entries) {
                byName.putIfAbsent(entry.name(), entry);
            }
        }
        return Optional.ofNullable(byName.get(name));
    }

    @Override
    public Mapping.Entry get(int index) {
        return entries.get(index);
    }

    @Override
    public int size() {
        return entries.size();
    }
}
