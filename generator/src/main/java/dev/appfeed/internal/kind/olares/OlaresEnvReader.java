package dev.appfeed.internal.kind.olares;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import dev.appfeed.internal.kind.olares.ManifestVersions.InstallModel;
import dev.appfeed.internal.model.Constraints;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.model.Variable.Trait;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.regex.Regexp;
import dev.appfeed.internal.regex.RegexpException;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code envs}. */
final class OlaresEnvReader {
    private static final Rule RULE = Rule.OLARES_ENV;

    private final Fields env;
    private final String name;
    private final Span at;
    private final Set<Trait> traits = EnumSet.of(Trait.DEFAULT_IF_EMPTY);

    private OlaresEnvReader(Fields env, Scalar name) {
        this.env = env;
        this.name = name.text();
        this.at = name.span();
    }

    /** Of two with one name, the later wins. */
    static List<Variable> read(Fields document, ManifestVersions schema) {
        List<Fields> items = FieldChecks.maps(document, "envs");
        FieldChecks.distinct(items, "envName", RULE);
        var byName = new LinkedHashMap<String, Variable>();
        for (Fields item : items) {
            item.require("envName", "ADMIN_EMAIL").flatMap(Field::scalar).ifPresent(name -> {
                if (schema.model() == InstallModel.V3 && name.text().startsWith(BuiltInVariable.USER_PREFIX)) {
                    item.get("envName")
                            .orElseThrow()
                            .report(
                                    RULE,
                                    "names that start with " + BuiltInVariable.USER_PREFIX + " are Olares' own",
                                    "choose another, and name Olares' variable under `valueFrom`");
                }
                byName.put(name.text(), new OlaresEnvReader(item, name).variable());
            });
        }
        return List.copyOf(byName.values());
    }

    private Variable variable() {
        addIf(env.flag("required").orElse(false), Trait.REQUIRED);
        addIf(!env.flag("applyOnChange").orElse(false), Trait.NEXT_UPGRADE);
        return env.map("valueFrom")
                .flatMap(reference -> reference.require("envName", "OLARES_USER_EMAIL"))
                .flatMap(target -> target.text().map(text -> inherited(text, target)))
                .orElseGet(this::own);
    }

    /** Olares discards the entry's own type, default and constraints for those of its target. */
    private Variable inherited(String target, Field field) {
        traits.add(Trait.AUTO);
        Optional<BuiltInVariable> known = BuiltInVariable.named(target);
        if (known.isEmpty()) {
            field.report(
                    Rule.OLARES_VALUE_FROM,
                    Messages.quoted(target) + " is not built into Olares, so it is empty unless an environment has it",
                    Messages.suggest(
                            target,
                            BuiltInVariable.names(),
                            "give it under `variables` in each environment.yml, or let users set " + name
                                    + " by removing `valueFrom`"));
        }
        BuiltInVariable source = known.orElse(new BuiltInVariable(target, ownType(), "", List.of()));
        List<Release.Option> options = source.options().stream()
                .map(value -> new Release.Option(value, null))
                .toList();
        return variable(
                source.type(),
                new Constraints(source.type().syntax(), null, options, null, null),
                literal(Scalar.computed(source.defaultValue(), Scalar.Type.TEXT, field.at())),
                target);
    }

    private Variable own() {
        addIf(!env.flag("editable").orElse(false), Trait.IMMUTABLE);
        EnvType type = ownType();
        var constraints = new Constraints(
                type.syntax(),
                FieldChecks.given(env, "regex").flatMap(OlaresEnvReader::regexp).orElse(null),
                FieldChecks.maps(env, "options").stream()
                        .map(option -> new Release.Option(
                                option.text("value").orElse(""),
                                option.text("title").orElse(null)))
                        .toList(),
                FieldChecks.given(env, "remoteOptions")
                        .flatMap(field -> FieldChecks.webAddress(field, RULE))
                        .orElse(null),
                FieldChecks.enabled(env, "multiSelect")
                        .map(field -> FieldChecks.given(env, "splitter")
                                .flatMap(Field::text)
                                .orElse(","))
                        .orElse(null));
        Default fallback = FieldChecks.given(env, "value")
                .or(() -> env.get("default"))
                .flatMap(Field::scalar)
                .map(OlaresEnvReader::literal)
                .orElse(new Default.None(null));
        return variable(type, constraints, fallback, null);
    }

    private Variable variable(EnvType type, Constraints constraints, Default fallback, @Nullable String inherits) {
        addIf(type == EnvType.PASSWORD, Trait.SECRET);
        return new Variable(
                name,
                at,
                // Several values in one are text, whatever each of them is.
                constraints.separator() == null ? type.control() : Variable.Type.TEXT,
                LocalizedText.english(env.text("title").orElse(name)),
                env.text("description").map(LocalizedText::english).orElse(LocalizedText.EMPTY),
                constraints,
                fallback,
                inherits,
                Set.copyOf(traits),
                true,
                List.of());
    }

    private EnvType ownType() {
        return FieldChecks.given(env, "type")
                .flatMap(field -> field.choice(
                        EnvType.LABELS,
                        Map.of("number", "int", "integer", "int", "boolean", "bool", "text", "string"),
                        "a type that Olares checks",
                        RULE))
                .map(EnvType::withLabel)
                .orElse(EnvType.STRING);
    }

    private static Default literal(Scalar written) {
        return written.text().isEmpty() ? new Default.None(written) : new Default.Literal(written.text(), written);
    }

    private static Optional<Regexp> regexp(Field field) {
        try {
            return Optional.of(Regexp.dotNet(field.text().orElseThrow()));
        } catch (RegexpException e) {
            field.report(
                    RULE,
                    "appfeed cannot check values against this regex: " + e.getMessage(),
                    "correct it, or write it with plain classes and groups; until then any value passes");
            return Optional.empty();
        }
    }

    private void addIf(boolean condition, Trait trait) {
        if (condition) {
            traits.add(trait);
        }
    }
}
