package dev.appfeed.internal.kind.greatbear;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import dev.appfeed.internal.kind.helm.ValueKeys;
import dev.appfeed.internal.model.Constraints;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.reader.CommonFields;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads {@code configuration}: the variables that users give, and the Runtime parameters that are computed from them. */
final class Parameters {
    private static final List<String> KEYS = List.of("name", "title", "description", "value", "key", "type", "choices");
    private static final List<String> TYPES = List.of("String", "Secret", "NodePort", "Runtime");
    private static final Constraints.Syntax NODE_PORT = new Constraints.Syntax(
            "node-port",
            "a port from 30000 to 32767",
            "30000",
            text -> text.matches("3\\d{4}") && Integer.parseInt(text) <= 32_767);
    private static final Constraints.Syntax TOGGLE =
            new Constraints.Syntax("toggle", "on or off", "off", text -> text.matches("on|off"));

    private final ValueKeys keys = new ValueKeys();
    private final List<Variable> variables = new ArrayList<>();
    private final List<RuntimeValues.Parameter> runtime = new ArrayList<>();
    private final Map<String, Span> declared = new HashMap<>();

    Parameters(Fields metadata) {
        metadata.itemsOf("configuration").forEach(item -> item.map().ifPresent(this::read));
    }

    ValueKeys keys() {
        return keys;
    }

    List<Variable> variables() {
        return List.copyOf(variables);
    }

    List<RuntimeValues.Parameter> runtime() {
        return List.copyOf(runtime);
    }

    private void read(Fields parameter) {
        parameter.ignoreUnknown(KEYS);
        Optional<Field> nameField = parameter.require("name", "API_URL").filter(this::isNew);
        Optional<String> type = type(parameter);
        Optional<Scalar> value = parameter
                .get("value")
                .flatMap(Field::scalar)
                .filter(scalar -> !scalar.text().isEmpty());
        if (nameField.isEmpty()) {
            return;
        }
        String name = nameField.get().text().orElseThrow();
        Span at = nameField.get().at();
        keys.declare(name, at, parameter.get("key"), nameField.get().problems());
        if (type.equals(Optional.of("Runtime"))) {
            runtime.add(new RuntimeValues.Parameter(
                    name,
                    value.map(Scalar::text).orElse(""),
                    value.map(Scalar::span).orElse(at)));
            return;
        }
        boolean secret = type.equals(Optional.of("Secret"));
        boolean nodePort = type.equals(Optional.of("NodePort"));
        List<String> choices = parameter.itemsOf("choices").stream()
                .flatMap(choice -> choice.text().stream())
                .toList();
        Constraints.Syntax syntax =
                nodePort ? NODE_PORT : choices.size() == 2 && choices.containsAll(List.of("on", "off")) ? TOGGLE : null;
        if (secret && value.isPresent()) {
            nameField
                    .get()
                    .problems()
                    .add(
                            Rule.VARIABLE_SECRET_DEFAULT,
                            value.get().span(),
                            "the default of this secret is published with the chart, for anyone to read",
                            "remove it");
        }
        variables.add(new Variable(
                name,
                at,
                secret ? Variable.Type.PASSWORD : nodePort ? Variable.Type.NUMBER : Variable.Type.TEXT,
                LocalizedText.english(parameter.text("title").orElse(name)),
                CommonFields.english(parameter.text("description")),
                new Constraints(
                        syntax,
                        null,
                        choices.stream()
                                .map(choice -> new Release.Option(choice, null))
                                .toList(),
                        null,
                        null),
                value.<Default>map(scalar -> new Default.Literal(scalar.text(), scalar))
                        .orElse(new Default.None(null)),
                null,
                secret ? Set.of(Variable.Trait.SECRET) : Set.of(),
                type.isPresent(),
                List.of()));
    }

    private boolean isNew(Field field) {
        Optional<String> name = field.text();
        if (name.isPresent() && RuntimeValues.BUILT_IN.contains(name.get())) {
            field.report(
                    Rule.VARIABLE_RESERVED,
                    name.get() + " is set by the platform",
                    "read it in the value of a Runtime parameter of another name");
            return false;
        }
        Optional<Span> earlier = name.map(text -> declared.putIfAbsent(text, field.at()));
        earlier.ifPresent(at -> field.report(
                Rule.VARIABLE_DUPLICATE,
                Messages.quoted(name.orElseThrow()) + " is already declared on line " + at.line(),
                "remove one of the two"));
        return name.isPresent() && earlier.isEmpty();
    }

    /** Empty after reporting that it is wrong. */
    private static Optional<String> type(Fields parameter) {
        Optional<Field> type = parameter.get("type");
        Optional<Field> choices = parameter.get("choices");
        if (choices.isPresent() && type.isPresent()) {
            type.get()
                    .report(
                            Rule.GREATBEAR_METADATA,
                            "a parameter has either `type` or `choices`, never both",
                            "remove `type`");
            return Optional.empty();
        }
        if (choices.isPresent() && choices.get().list().filter(List::isEmpty).isPresent()) {
            choices.get()
                    .report(
                            Rule.GREATBEAR_METADATA,
                            "there is nothing to choose from",
                            "list the choices, or remove `choices`");
            return Optional.empty();
        }
        return type.isEmpty() || type.get().text().equals(Optional.of("string"))
                ? Optional.of("String")
                : type.get().choice(TYPES, Map.of("password", "Secret"), "a parameter type", Rule.VARIABLE_TYPE);
    }
}
