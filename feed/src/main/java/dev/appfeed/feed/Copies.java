package dev.appfeed.feed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Unmodifiable copies for the records' constructors. Unlike {@link List#copyOf} they let a null through, so that
 * {@link RequiredFields} can say which field of a malformed file is missing.
 */
final class Copies {
    private Copies() {}

    static <T> List<T> of(List<T> list) {
        return Collections.unmodifiableList(new ArrayList<>(list));
    }

    static <V> SortedMap<String, V> of(SortedMap<String, V> map) {
        return Optional.ofNullable(map)
                .map(present -> Collections.unmodifiableSortedMap(new TreeMap<>(present)))
                .orElse(map);
    }
}
