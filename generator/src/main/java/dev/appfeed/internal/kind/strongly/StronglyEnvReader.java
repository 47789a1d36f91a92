package dev.appfeed.internal.kind.strongly;

import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.model.Variable.Trait;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.reader.Assignments;
import dev.appfeed.internal.reader.CommonFields;
import dev.appfeed.internal.syntax.FolderReader;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the manifest's {@code env} list, and the {@code .env} file that the platform lays over every other value. */
final class StronglyEnvReader {
    private static final List<String> KEYS = List.of("name", "value", "required", "description", "secret", "buildtime");
    private static final Map<String, Trait> FLAGS =
            Map.of("required", Trait.REQUIRED, "secret", Trait.SECRET, "buildtime", Trait.BUILD_TIME);

    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final List<Assignment> overrides = new ArrayList<>();
    private final Problems problems;
    private final boolean known;

    StronglyEnvReader(Fields manifest, FolderReader files) {
        this.problems = files.problems();
        this.known = manifest.get("env").map(env -> env.list().isPresent()).orElse(true);
        manifest.itemsOf("env").forEach(item -> item.map().ifPresent(this::declare));
        Assignments.readDotEnv(files, ".env", Assignment.Layer.APP).forEach(this::override);
    }

    List<Variable> variables() {
        return List.copyOf(variables.values());
    }

    List<Assignment> overrides() {
        return List.copyOf(overrides);
    }

    boolean known() {
        return known;
    }

    private void declare(Fields entry) {
        entry.unknown(KEYS, "appfeed does not check it");
        Set<Trait> traits = FLAGS.entrySet().stream()
                .filter(flag -> entry.flag(flag.getKey()).orElse(false))
                .map(Map.Entry::getValue)
                .flatMap(trait -> trait == Trait.BUILD_TIME ? Stream.of(trait, Trait.NEXT_UPGRADE) : Stream.of(trait))
                .collect(Collectors.toUnmodifiableSet());
        Optional<Scalar> value = entry.get("value")
                .flatMap(Field::scalar)
                .filter(scalar -> !scalar.text().isEmpty());
        boolean exposesSecret = traits.contains(Trait.SECRET) && value.isPresent();
        if (exposesSecret) {
            reportSecret(value.orElseThrow().span().concealed(), "the manifest");
        }
        Default defaultValue = value.filter(scalar -> !exposesSecret)
                .<Default>map(scalar -> new Default.Literal(scalar.text(), scalar))
                .orElse(new Default.None(null));
        entry.require("name", "API_URL")
                .flatMap(Field::scalar)
                .filter(name -> isUsable(name.text(), name.span()))
                .ifPresent(name -> add(Variable.text(name.text(), name.span(), traits)
                        .with(CommonFields.english(entry.text("description")), defaultValue)));
    }

    private void add(Variable variable) {
        Variable earlier = variables.putIfAbsent(variable.name(), variable);
        if (earlier != null) {
            problems.add(
                    Rule.VARIABLE_DUPLICATE,
                    variable.at(),
                    Messages.quoted(variable.name()) + " is already declared on line "
                            + earlier.at().line(),
                    "remove one of the two");
        }
    }

    private void override(Assignment assignment) {
        Variable declared = variables.get(assignment.name());
        if (declared != null && declared.is(Trait.SECRET)) {
            reportSecret(assignment.at(), "the app's .env file");
        } else if (declared != null) {
            overrides.add(assignment);
        } else if (isUsable(assignment.name(), assignment.key())) {
            add(Variable.text(assignment.name(), assignment.key(), Set.of(Trait.AUTO, Trait.IMMUTABLE)));
            overrides.add(assignment);
        }
    }

    private void reportSecret(Span at, String file) {
        problems.add(
                Rule.STRONGLY_SECRET_VALUE,
                at,
                "a secret has no value in " + file + ", which is committed and built into the image",
                "remove it, change the secret if it was pushed, and give it in each instance as {from_env: NAME}");
    }

    private boolean isUsable(String name, Span at) {
        String upper = name.toUpperCase(Locale.ROOT);
        if (!name.matches("\\w+")) {
            problems.add(
                    Rule.VARIABLE_NAME,
                    at,
                    Messages.quoted(name) + " is not the name of an environment variable",
                    "use letters, digits and underscores, such as " + Messages.quoted(upper.replaceAll("\\W+", "_")));
            return false;
        }
        if (PlatformVariables.NAMES.contains(name)) {
            problems.add(
                    Rule.VARIABLE_RESERVED,
                    at,
                    name + " is set by the platform",
                    "remove it; the app gets it all the same");
            return false;
        }
        if (!name.equals(upper)) {
            problems.add(Rule.VARIABLE_NAME_CASE, at, "by convention, the name is in upper case", "write " + upper);
        }
        return true;
    }
}
