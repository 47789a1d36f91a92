package dev.appfeed.internal.reader;

import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.DotEnvReader;
import dev.appfeed.internal.syntax.FolderReader;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a map from variable names to values, whichever syntax it was written in. */
public final class Assignments {
    private static final String FROM_ENV = "from_env";

    /** Each entry of a nested map gets a copy of its name. */
    private static final int LONGEST_PREFIX = 250;

    private Assignments() {}

    /** Nested maps give dotted names, as a chart's variables have. */
    public static List<Assignment> read(Collection<Field> fields, Assignment.Layer layer) {
        return fields.stream()
                .flatMap(field -> flattened(field, field.name(), layer))
                .toList();
    }

    /** Empty after reporting that the field is neither one value nor a {@code from_env}. */
    public static Optional<Assignment> readOne(Field field, Assignment.Layer layer) {
        return readOne(field, field.name(), layer);
    }

    private static Optional<Assignment> readOne(Field field, String name, Assignment.Layer layer) {
        return given(field).map(given -> new Assignment(name, given, layer, field.key(), place(field)));
    }

    private static Stream<Assignment> flattened(Field field, String name, Assignment.Layer layer) {
        return field.value() instanceof Mapping map
                        && name.length() <= LONGEST_PREFIX
                        && !map.entries().isEmpty()
                        && map.entry(FROM_ENV).isEmpty()
                ? map.entries().stream()
                        .flatMap(
                                entry -> flattened(Field.of(entry, field.problems()), name + "." + entry.name(), layer))
                : readOne(field, name, layer).stream();
    }

    /** A {@code .env} file, if the folder has one of that name. */
    public static List<Assignment> readDotEnv(FolderReader files, String name, Assignment.Layer layer) {
        return files.text(name)
                .flatMap(text -> DotEnvReader.read(text, files.problems()))
                .flatMap(root -> Field.document(root, files.problems()).map())
                .map(fields -> read(fields.all(), layer))
                .orElse(List.of());
    }

    private static Span place(Field field) {
        return field.value() instanceof Scalar ? field.at() : field.value().span();
    }

    private static Optional<Assignment.Given> given(Field field) {
        if (field.value() instanceof Scalar scalar) {
            return Optional.of(new Assignment.Text(scalar.isNull() ? "" : scalar.text()));
        }
        Optional<String> variable =
                field.value() instanceof Mapping map && map.entries().size() == 1
                        ? map.text(FROM_ENV)
                        : Optional.empty();
        if (variable.isEmpty()) {
            field.report(
                    Rule.VALUE_SYNTAX,
                    "the value of " + field.label() + " is " + field.value().describe()
                            + ", but must be one value or {from_env: NAME}",
                    "put text that starts with a bracket in quotes");
        } else if (!variable.get().matches("[A-Za-z_]\\w*")) {
            field.report(
                    Rule.VALUE_SYNTAX,
                    "`from_env` of " + field.label() + " is not the name of an environment variable",
                    "write the bare name, such as SMTP_PASSWORD, with no $");
            return Optional.empty();
        }
        return variable.map(Assignment.FromEnv::new);
    }
}
