package dev.appfeed.internal.reader;

import static java.util.Objects.requireNonNull;

import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.DotEnvReader;
import dev.appfeed.internal.syntax.FolderReader;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.GoYaml;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.YamlWriter;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a map from names to values, whichever syntax it was written in. */
public final class Assignments {
    private static final String FROM_ENV = "from_env";
    /** Each entry of a nested map gets a copy of its name. */
    private static final int LONGEST_PREFIX = 250;

    private Assignments() {}

    /** Nested maps give dotted names, and so does a key with dots at the top. */
    public static List<Assignment> read(Collection<Field> fields, Assignment.Layer layer) {
        return fields.stream()
                .flatMap(field -> flattened(field, field.name(), layer))
                .toList();
    }

    /** As Helm reads a values file, where a dot is always part of its key. */
    public static List<Assignment> readLiterally(Collection<Field> fields, Assignment.Layer layer) {
        return fields.stream()
                .flatMap(field -> flattened(field, Assignment.escape(field.name()), layer))
                .toList();
    }

    /** For a place that only variables take values from. A list or an empty map is reported and left out. */
    public static List<Assignment> readForVariables(Collection<Field> fields, Assignment.Layer layer) {
        return fields.stream()
                .flatMap(field ->
                        flattened(field, field.name(), layer).filter(value -> isOneValue(value, field.problems())))
                .map(value -> value.withName(value.variableName()))
                .toList();
    }

    /** Empty after reporting that the field is neither one value nor a {@code from_env}. */
    public static Optional<Assignment> readOne(Field field, Assignment.Layer layer) {
        return readOne(field, field.name(), layer).filter(value -> isOneValue(value, field.problems()));
    }

    /** A {@code .env} file, if the folder has one of that name. */
    public static List<Assignment> readDotEnv(FolderReader files, String name, Assignment.Layer layer) {
        return files
                .text(name)
                .flatMap(text -> DotEnvReader.read(text, files.problems()))
                .flatMap(root -> Field.document(root, files.problems()).map())
                .stream()
                .flatMap(fields -> read(fields.all(), layer).stream())
                .map(value -> new Assignment(value.name(), value.given(), layer, value.key(), value.at(), null))
                .toList();
    }

    /** False after reporting that it is a list or a map, which no variable takes. */
    public static boolean isOneValue(Assignment value, Problems problems) {
        if (value.given() instanceof Assignment.Structure) {
            problems.add(notOneValue(value.key(), requireNonNull(value.node())));
            return false;
        }
        return true;
    }

    public static boolean isFromEnv(Node node) {
        return node instanceof Mapping map && map.entry(FROM_ENV).isPresent();
    }

    /** What a value that is no {@code from_env} says. */
    public static Assignment.Given given(Node value) {
        return value instanceof Scalar scalar
                ? new Assignment.Text(scalar.isNull() ? "" : scalar.text())
                : new Assignment.Structure(YamlWriter.flow(GoYaml.resolve(value)));
    }

    private static Stream<Assignment> flattened(Field field, String name, Assignment.Layer layer) {
        return field.value() instanceof Mapping map
                        && name.length() <= LONGEST_PREFIX
                        && !map.entries().isEmpty()
                        && !isFromEnv(map)
                ? map.entries().stream()
                        .flatMap(entry -> flattened(
                                Field.of(entry, field.problems()), name + "." + Assignment.escape(entry.name()), layer))
                : readOne(field, name, layer).stream();
    }

    private static Optional<Assignment> readOne(Field field, String name, Assignment.Layer layer) {
        Node value = field.value();
        Span at = value instanceof Scalar ? field.at() : value.span();
        return (isFromEnv(value) ? fromEnv(field) : Optional.of(given(value)))
                .map(given -> new Assignment(name, given, layer, field.key(), at, value));
    }

    private static Optional<Assignment.Given> fromEnv(Field field) {
        Optional<String> variable =
                field.value() instanceof Mapping map && map.entries().size() == 1
                        ? map.text(FROM_ENV)
                        : Optional.empty();
        if (variable.isEmpty()) {
            field.problems().add(notOneValue(field.key(), field.value()));
        } else if (!variable.get().matches("[A-Za-z_]\\w*")) {
            field.report(
                    Rule.VALUE_SYNTAX,
                    "`from_env` of " + field.label() + " is not the name of an environment variable",
                    "write the bare name, such as SMTP_PASSWORD, with no $");
            return Optional.empty();
        }
        return variable.map(Assignment.FromEnv::new);
    }

    private static Problem notOneValue(Span key, Node value) {
        return new Problem(
                Rule.VALUE_SYNTAX,
                key,
                "the value of " + Messages.name(key.text().replaceAll("^[\"']|[\"']$", ""), key) + " is "
                        + value.describe() + ", but must be one value or {from_env: NAME}",
                "put text that starts with a bracket in quotes");
    }
}
