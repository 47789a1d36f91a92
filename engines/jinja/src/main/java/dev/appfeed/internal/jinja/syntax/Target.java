package dev.appfeed.internal.jinja.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a value is assigned to. */
public sealed interface Target {
    /** The names that the assignment binds. */
    List<String> names();

    record Variable(String name) implements Target {
        @Override
        public List<String> names() {
            return List.of(name);
        }
    }

    record Unpacking(List<Target> parts) implements Target {
        @Override
        public List<String> names() {
            return parts.stream().flatMap(part -> part.names().stream()).toList();
        }
    }

    record Field(Expression.Name namespace, String name) implements Target {
        @Override
        public List<String> names() {
            return List.of();
        }
    }

    /** The name that the assignment reads, if any. */
    default Expression.@Nullable Name read() {
        return this instanceof Field field ? field.namespace() : null;
    }
}
