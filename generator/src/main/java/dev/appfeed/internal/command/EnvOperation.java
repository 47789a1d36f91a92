package dev.appfeed.internal.command;

import static java.util.Objects.requireNonNull;

import dev.appfeed.api.EditRequest;
import dev.appfeed.api.EditResult;
import dev.appfeed.api.EffectiveValue;
import dev.appfeed.api.InstanceId;
import dev.appfeed.api.Library;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValuesResult;
import dev.appfeed.internal.disk.AtomicFile;
import dev.appfeed.internal.library.CommandValues;
import dev.appfeed.internal.library.EnvironmentFolder;
import dev.appfeed.internal.library.InstanceFile;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.Assignment.Layer;
import dev.appfeed.internal.model.HelmValue;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.model.Variable.Trait;
import dev.appfeed.internal.pipeline.Session;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.syntax.TextDecoder;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.YamlWriter;
import dev.appfeed.internal.values.HelmValues;
import dev.appfeed.internal.values.Precedence;
import dev.appfeed.internal.values.Resolver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** {@code env}: shows an instance's values, or changes those in its file once the result is known to be valid. */
public final class EnvOperation {
    private final Library library;
    private final InstanceContext context;
    private final Problems problems;

    private EnvOperation(Library library, Session session) {
        this.library = library;
        this.context = new InstanceContext(library, session);
        this.problems = context.problems();
    }

    public static ValuesResult show(Library library, InstanceId id, Session session) {
        var run = new EnvOperation(library, session);
        List<EffectiveValue> values = run.load(id, false)
                .map(loaded -> shown(loaded.app(), run.check(loaded.app(), loaded.instance())).values().stream()
                        .map(setting -> EffectiveValues.describe(setting, loaded.app()))
                        .toList())
                .orElse(List.of());
        return new ValuesResult(run.context.report(), values);
    }

    public static EditResult edit(EditRequest request, Session session) {
        var run = new EnvOperation(request.library(), session);
        List<Assignment> given = run.context.read(request.values(), Layer.INSTANCE);
        return run.load(request.instance(), request.removals().isEmpty())
                .flatMap(loaded -> run.edit(loaded, request, given))
                .orElseGet(() -> new EditResult(run.context.report(), List.of(), EditResult.Effect.NONE));
    }

    private Optional<InstanceContext.Loaded> load(InstanceId id, boolean mayBeNew) {
        return context.load(id.environment(), id.name()).filter(loaded -> {
            if (loaded.folder() == null) {
                problems.add(
                        Rule.ENVIRONMENT_NAME,
                        Place.of(""),
                        "the built-in environment has no instances",
                        "name a folder in environments/");
                return false;
            }
            if (loaded.instance().at() == null && !mayBeNew) {
                context.reportNoInstance(loaded.folder(), id.name());
                return false;
            }
            return true;
        });
    }

    private ResolvedInstance check(App app, Instance instance) {
        ResolvedInstance resolved = Resolver.forReview(app, instance, problems);
        context.render(app, resolved);
        return resolved;
    }

    /** The variables and then the Helm values, by name. */
    private static Map<String, ResolvedVariable> shown(App app, ResolvedInstance resolved) {
        var byName = new LinkedHashMap<String, ResolvedVariable>();
        resolved.settings().stream()
                .limit((long) app.variables().size() + app.platform().supplied().size())
                .forEach(setting -> byName.put(setting.variable().name(), setting));
        for (HelmValue value : resolved.helmValues()) {
            Assignment given = value.assignment();
            Set<Trait> traits = given.layer() == Layer.DOTENV ? Set.of(Trait.SECRET) : Set.of();
            byName.put(
                    given.variableName(),
                    new ResolvedVariable(Variable.text(given.variableName(), given.key(), traits), "", true, given));
        }
        return byName;
    }

    private Optional<EditResult> edit(InstanceContext.Loaded loaded, EditRequest request, List<Assignment> asked) {
        App app = loaded.app();
        List<Assignment> given = HelmValues.typed(app, asked).stream()
                .map(value -> HelmValues.takes(app, value) ? value : value.withName(value.variableName()))
                .toList();
        Instance old = loaded.instance();
        List<Assignment> stored = stored(app, old, request, given);
        Instance edited = old.with(Stream.concat(
                stored.stream(), old.assignments().stream().filter(value -> value.layer() != Layer.INSTANCE)));
        Map<String, ResolvedVariable> before = shown(app, Resolver.forReview(app, old, new Problems()));
        Map<String, ResolvedVariable> after = shown(app, check(app, edited));
        var changes = new ArrayList<EditResult.Change>();
        var effect = old.at() == null ? EditResult.Effect.NEW_INSTANCE : EditResult.Effect.NONE;
        for (String name : Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .toList()) {
            // A Helm value is there only while it is given.
            Variable variable =
                    requireNonNull(after.getOrDefault(name, before.get(name))).variable();
            ResolvedVariable was = before.getOrDefault(name, ResolvedVariable.of(variable, ""));
            ResolvedVariable now = after.getOrDefault(name, ResolvedVariable.of(variable, ""));
            reportIfOverridden(now, given);
            if (!was.identity().equals(now.identity())) {
                refuseIfImmutable(old, was, now);
                changes.add(
                        new EditResult.Change(EffectiveValues.describe(was, app), EffectiveValues.describe(now, app)));
                var own = now.variable().is(Trait.NEXT_UPGRADE)
                        ? EditResult.Effect.NEXT_UPGRADE
                        : EditResult.Effect.RESTART;
                effect = Collections.max(List.of(effect, own));
            }
        }
        if (context.report().succeeded()) {
            write(app, requireNonNull(loaded.folder()), old.name(), stored);
        }
        Report report = context.report();
        return report.succeeded() ? Optional.of(new EditResult(report, changes, effect)) : Optional.empty();
    }

    /** What the file is to hold. */
    private List<Assignment> stored(App app, Instance old, EditRequest request, List<Assignment> given) {
        var stored = new LinkedHashMap<String, Assignment>();
        if (!request.replacesAll()) {
            old.assignments().stream()
                    .filter(value -> value.layer() == Layer.INSTANCE)
                    .forEach(value -> stored.put(value.variableName(), value));
        }
        for (String name : request.removals()) {
            // A name that the file has can always go, or one that the app has dropped could never be removed.
            if (stored.remove(name.replace("\\.", ".")) == null) {
                Precedence.settable(app, name, CommandValues.argument(name), problems);
            }
        }
        given.forEach(value -> stored.put(value.variableName(), value));
        return List.copyOf(stored.values());
    }

    private void reportIfOverridden(ResolvedVariable now, List<Assignment> given) {
        Assignment winner = now.assignment();
        if (winner != null && winner.layer() == Layer.DOTENV) {
            given.stream()
                    .filter(value -> value.name().equals(winner.name()))
                    .forEach(value -> problems.add(Precedence.overridden(value, winner)));
        }
    }

    /** Nothing is fixed before the instance exists, nor where it never had a valid value. */
    private void refuseIfImmutable(Instance old, ResolvedVariable was, ResolvedVariable now) {
        boolean neverValid = was.placeholder() && was.identity().equals(new Assignment.Text(""));
        if (now.variable().is(Trait.IMMUTABLE) && old.at() != null && !neverValid) {
            Assignment cause = now.assignment() != null && now.assignment().layer() == Layer.INSTANCE
                    ? now.assignment()
                    : was.assignment();
            problems.add(
                    Rule.VALUE_IMMUTABLE,
                    cause == null ? old.at() : cause.place(now.variable()),
                    Messages.quoted(now.variable().name()) + " is fixed once an instance exists",
                    "keep its value; to install the app afresh, edit the instance's file by hand");
        }
    }

    private void write(App app, EnvironmentFolder environment, String instance, List<Assignment> values) {
        Folder folder = environment.folder();
        String name = environment.fileOf(instance);
        Place file = Place.of(folder.pathOf(name));
        Optional<byte[]> bytes = folder.hasFile(name) ? folder.bytes(name, problems) : Optional.of(new byte[0]);
        Predicate<Assignment> typed = value -> (app.platform().helmValues() == HelmValue.Support.ANY
                        && value.node() instanceof Scalar written
                        && written.type() != Scalar.Type.TEXT)
                || (!value.given().equals(new Assignment.Text(""))
                        && app.variable(value.variableName())
                                .filter(variable -> variable.type() == Variable.Type.NUMBER
                                        || variable.type() == Variable.Type.CHECKBOX)
                                .isPresent());
        bytes.flatMap(content -> TextDecoder.decode(file.path(), content, true, problems))
                .ifPresent(original -> {
                    Optional<String> edited = InstanceFile.withValues(
                            folder.hasFile(name) ? original.text() : "app: " + YamlWriter.inline(app.name()) + "\n",
                            values,
                            typed);
                    try {
                        if (edited.isEmpty()) {
                            problems.add(
                                    Rule.INSTANCE_UNEDITABLE,
                                    file,
                                    "the file cannot be changed in place without changing more than was asked",
                                    "edit it by hand; anchors, merges and a block scalar at its very end are the usual causes");
                        } else if (!edited.get().equals(original.text())) {
                            AtomicFile.write(
                                    library.root().resolve(folder.storedPath()).resolve(name),
                                    TextDecoder.encodeLike(bytes.orElseThrow(), edited.get()));
                        }
                    } catch (IOException e) {
                        problems.add(
                                Rule.OUTPUT_UNWRITABLE,
                                file,
                                "the file cannot be written: " + Messages.cause(e),
                                "check its permissions and the free space; it is unchanged");
                    }
                });
    }
}
