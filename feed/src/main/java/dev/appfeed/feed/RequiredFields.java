package dev.appfeed.feed;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that a parsed record has a value for each component that is not {@code @Nullable}, as Jackson does not. */
final class RequiredFields {
    private record Field(String name, Method accessor, boolean optional) {}

    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents())
                    .map(RequiredFields::field)
                    .toList();
        }
    };

    private RequiredFields() {}

    static <T extends Record> T check(@Nullable T value) throws IOException {
        if (value == null) {
            throw new IOException("it is not a JSON object");
        }
        Optional<String> missing = missingIn(value);
        if (missing.isPresent()) {
            throw new IOException(Messages.quoted(missing.get().substring(1)) + " is missing or null");
        }
        return value;
    }

    /** The path to the first required value that is null, such as {@code .releases[].path}. */
    private static Optional<String> missingIn(@Nullable Object value) {
        if (value == null) {
            return Optional.of("");
        } else if (value instanceof LocalizedText text) {
            return missingIn(text.byLocale());
        } else if (value instanceof Map<?, ?> map) {
            return missingIn(map.values());
        } else if (value instanceof Iterable<?> elements) {
            for (Object element : elements) {
                Optional<String> missing = missingIn(element);
                if (missing.isPresent()) {
                    return missing.map(rest -> "[]" + rest);
                }
            }
        } else if (value instanceof Record) {
            for (Field field : FIELDS.get(value.getClass())) {
                Object part = read(field, value);
                Optional<String> missing = part == null && field.optional() ? Optional.empty() : missingIn(part);
                if (missing.isPresent()) {
                    return missing.map(rest -> "." + field.name() + rest);
                }
            }
        }
        return Optional.empty();
    }

    private static Field field(RecordComponent component) {
        return new Field(
                component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT),
                component.getAccessor(),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class));
    }

    private static @Nullable Object read(Field field, Object owner) {
        try {
            return field.accessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This package's records can be read from within it", e);
        }
    }
}
