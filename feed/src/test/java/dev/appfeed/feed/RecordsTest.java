package dev.appfeed.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecordsTest {
    /** Found by reflection, so that a record or component that is added later is covered too. */
    static Stream<Class<?>> recordsWithCollections() {
        return Stream.of(Index.class, Release.class)
                .<Class<?>>flatMap(type -> Stream.concat(Stream.of(type), Stream.of(type.getDeclaredClasses())))
                .filter(type -> Stream.of(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .anyMatch(part -> part == List.class || part == SortedMap.class));
    }

    @ParameterizedTest
    @MethodSource("recordsWithCollections")
    void aRecordKeepsItsOwnUnmodifiableCollections(Class<?> type) throws ReflectiveOperationException {
        var list = new ArrayList<>(List.of("element"));
        var map = new TreeMap<>(Map.of("key", "value"));
        Object[] arguments = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getType)
                .map(part -> part == List.class ? list : part == SortedMap.class ? map : zeroOf(part))
                .toArray();
        Object made = type.getConstructors()[0].newInstance(arguments);
        list.clear();
        map.clear();

        for (RecordComponent component : type.getRecordComponents()) {
            Object value = component.getAccessor().invoke(made);
            if (value instanceof List<?> kept) {
                assertThat(kept).as(component.getName()).hasSize(1).isUnmodifiable();
            } else if (value instanceof Map<?, ?> kept) {
                assertThat(kept).as(component.getName()).hasSize(1).isUnmodifiable();
            }
        }
    }

    private static @Nullable Object zeroOf(Class<?> type) {
        return Array.get(Array.newInstance(type, 1), 0);
    }
}
