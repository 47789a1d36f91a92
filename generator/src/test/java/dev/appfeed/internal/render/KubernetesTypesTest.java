package dev.appfeed.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.appfeed.Fixtures;
import io.fabric8.kubernetes.api.model.FieldsV1;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodStatus;
import io.fabric8.kubernetes.api.model.Quantity;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Derives the table of Kubernetes types from the fabric8 models. To follow a newer Kubernetes, raise their version. */
class KubernetesTypesTest {
    private static final Map<Class<?>, String> SCALARS = Map.of(
            String.class, "text",
            Boolean.class, "boolean",
            Integer.class, "int32",
            Long.class, "int64",
            IntOrString.class, "int-or-text",
            Quantity.class, "quantity",
            FieldsV1.class, "any",
            PodStatus.class, "any");

    private final Map<String, String> lines = new TreeMap<>();

    @Test
    void theTableIsWhatTheModelsSay() throws IOException {
        name(Pod.class);
        String table = lines.entrySet().stream()
                .map(line -> line.getKey() + " " + line.getValue() + "\n")
                .collect(Collectors.joining());

        Fixtures.assertGolden(
                Path.of("src/main/resources/dev/appfeed/internal/render", KubernetesTypes.TABLE),
                "# Derived from the fabric8 models by KubernetesTypesTest; -Dgolden.update rewrites it.\n" + table);
    }

    private String name(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType().equals(List.class)
                    ? "[" + name(arguments[0]) + "]"
                    : "{" + name(arguments[1]) + "}";
        }
        Class<?> model = (Class<?>) type;
        if (!SCALARS.containsKey(model) && lines.putIfAbsent(model.getSimpleName(), "") == null) {
            var fields = new TreeSet<String>();
            for (Field field : model.getDeclaredFields()) {
                if (field.isAnnotationPresent(JsonProperty.class)) {
                    fields.add(field.getAnnotation(JsonProperty.class).value() + ":" + name(field.getGenericType()));
                }
            }
            assertThat(fields).as(model.getName()).isNotEmpty();
            lines.put(model.getSimpleName(), String.join(" ", fields));
        }
        return SCALARS.getOrDefault(model, model.getSimpleName());
    }
}
