package dev.appfeed.internal.review;

import static java.util.Objects.requireNonNull;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.CheckedApp;
import dev.appfeed.internal.model.RecipeDigest;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.RuleLevels;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.verdict.Phrase;
import dev.appfeed.internal.verdict.Verdict;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares one app and its instances in two states of a library. */
public final class AppComparison {
    private final String name;
    private final Snapshot base;
    private final Snapshot head;
    private final Snapshot.@Nullable AppState before;
    private final Snapshot.@Nullable AppState after;
    private final RuleLevels rules;
    private final ChangeSet changes = new ChangeSet();
    private final Map<Verdict.Reason, Set<String>> findings = new LinkedHashMap<>();
    private final SortedMap<String, Effect> effects = new TreeMap<>();
    /** Of every rendering that the app had. */
    private final Set<List<String>> formerExposures;

    private AppComparison(String name, Snapshot base, Snapshot head, RuleLevels rules) {
        this.name = name;
        this.rules = rules;
        this.base = base;
        this.head = head;
        Snapshot.AppState was = base.apps().get(name);
        Snapshot.AppState now = head.apps().get(name);
        // An app that was read only for an instance that one side has is the same on the other.
        this.before = was == null && now != null && !now.touched() ? now : was;
        this.after = now == null && was != null && !was.touched() ? was : now;
        this.formerExposures = keys(baseInstalls());
    }

    /** The apps that differ, by name. */
    public static List<Review.AppReview> all(Snapshot base, Snapshot head, RuleLevels rules) {
        // An instance goes with the app that it has now.
        var instances = new TreeMap<String, String>();
        Stream.of(base, head)
                .forEach(side -> side.instances().forEach((id, instance) -> instances.put(id, instance.app())));
        Map<String, List<String>> byApp =
                instances.keySet().stream().collect(Collectors.groupingBy(id -> requireNonNull(instances.get(id))));
        return Stream.of(base.apps().keySet(), head.apps().keySet(), byApp.keySet())
                .flatMap(Set::stream)
                .distinct()
                .sorted()
                .toList()
                .parallelStream()
                .flatMap(name -> new AppComparison(name, base, head, rules)
                        .compare(byApp.getOrDefault(name, List.of())).stream())
                .toList();
    }

    public static List<FieldChange> settings(Snapshot base, Snapshot head) {
        return head.settings() == null
                ? List.of()
                : NodeDiff.between(
                        Nodes.map(Nodes.entries(base.settings())), Nodes.map(Nodes.entries(head.settings())));
    }

    private Optional<Review.AppReview> compare(List<String> instances) {
        App was = before == null ? null : before.app();
        App now = after == null ? null : after.app();
        List<String> recipeFiles = was != null
                        && now != null
                        && requireNonNull(before).sound()
                        && requireNonNull(after).sound()
                ? RecipeDigest.changedFiles(RecipeDigest.of(was), RecipeDigest.of(now))
                : List.of();
        if (before != null
                && (after == null
                        || (was != null
                                && now != null
                                && now.listing().suspended()
                                && !was.listing().suspended()))) {
            find(Verdict.Type.APP_REMOVED.because("the app is no longer offered"), null);
        }
        if (before != null && after != null && now != null && after.withdrawn() && !before.withdrawn()) {
            find(Verdict.Type.APP_REMOVED.because("its version {} is withdrawn", now.version()), null);
        }
        if (after != null && after.checked() != null) {
            compareApp(after, after.checked().app(), recipeFiles, instances);
        }
        instances.forEach(this::compareInstance);
        List<Review.Change> changed = changes.changes();
        Review.Status status = before == null && after != null
                ? Review.Status.ADDED
                : before != null && after == null ? Review.Status.REMOVED : Review.Status.CHANGED;
        boolean repairedOrBroken = before != null && after != null && before.sound() != after.sound();
        if (status == Review.Status.CHANGED
                && !repairedOrBroken
                && changed.isEmpty()
                && findings.isEmpty()
                && recipeFiles.isEmpty()
                && effects.values().stream().allMatch(effect -> effect == Effect.NONE || effect == Effect.UNKNOWN)) {
            return Optional.empty();
        }
        List<Verdict> verdicts = findings.entrySet().stream()
                .map(found -> new Verdict(
                        found.getKey().kind(), name, found.getKey().message(), List.copyOf(found.getValue())))
                .sorted(Comparator.comparing(Verdict::kind))
                .toList();
        return Optional.of(new Review.AppReview(
                name,
                now != null ? now.kind() : was == null ? null : was.kind(),
                status,
                was == null ? null : was.version(),
                now == null ? null : now.version(),
                recipeFiles,
                verdicts,
                effects,
                changed));
    }

    private void compareApp(Snapshot.AppState state, App now, List<String> recipeFiles, List<String> instances) {
        App was = before == null ? null : before.app();
        changes.addApp(was, now);
        // What could not be read is blank, and would look removed.
        if (state.sound()) {
            AppVerdicts.of(was, now)
                    .filter(finding ->
                            before == null || before.sound() || finding.kind().level() == Verdict.Level.RISK)
                    .forEach(finding -> find(finding, null));
        }
        if (was != null) {
            changes.addPlatformFiles(was, now);
            AppVerdicts.version(was, now, recipeFiles)
                    .filter(any -> rules.isError(name, Rule.VERSION_NOT_RAISED))
                    .ifPresent(finding -> find(finding, null));
            VariableVerdicts.of(was, now, variable -> storedValues(variable, instances))
                    .forEach(finding -> find(finding, null));
        }
        RenderedApp preview = RenderedApp.of(now, state.preview());
        if (preview != null) {
            compareInstall(Review.PREVIEW, basePreview(), preview);
            if (was == null || !recipeFiles.isEmpty()) {
                compareVariants(state, preview);
            }
        }
    }

    /** The values that an instance had, and that the change leaves as they were. */
    private Map<String, String> storedValues(String variable, List<String> instances) {
        var values = new TreeMap<String, String>();
        for (String id : instances) {
            Optional<Assignment.Given> was = given(base.instances().get(id), variable);
            Snapshot.InstanceState now = head.instances().get(id);
            boolean kept = now != null && (now.error() != null || was.equals(given(now, variable)));
            if (kept && was.orElse(null) instanceof Assignment.Text text) {
                values.put(id, text.text());
            }
        }
        return values;
    }

    private static Optional<Assignment.Given> given(Snapshot.@Nullable InstanceState instance, String variable) {
        return Optional.ofNullable(instance).map(Snapshot.InstanceState::rendered).stream()
                .flatMap(rendered -> rendered.settings().stream())
                .filter(setting -> setting.variable().name().equals(variable))
                .flatMap(setting -> Stream.ofNullable(setting.assignment()))
                .map(Assignment::given)
                .findFirst();
    }

    private void compareInstance(String id) {
        Snapshot.InstanceState was = base.instances().get(id);
        Snapshot.InstanceState now = head.instances().get(id);
        if (now == null) {
            effects.put(id, Effect.REMOVE);
            return;
        }
        String error = now.error();
        if (error != null && was != null && was.error() == null) {
            find(Verdict.Type.INSTANCE_INVALID.because("it can no longer be deployed: {}", error), id);
        }
        RenderedApp install = install(head, now);
        // Its rendering has placeholders for the values that are wrong, which would pass for changes.
        if (install == null || error != null) {
            effects.put(id, Effect.UNKNOWN);
            return;
        }
        Effect effect = compareInstall(id, was == null ? null : install(base, was), install);
        effects.put(id, was == null ? Effect.INSTALL : effect);
    }

    private Effect compareInstall(String where, @Nullable RenderedApp was, RenderedApp now) {
        changes.addInstall(where, was, now);
        // A new instance is no risk for what its app always did.
        Set<List<String>> known = keys(Stream.ofNullable(was == null ? basePreview() : was));

        risks(
                        now,
                        exposure -> !(exposure.finding().kind() == Verdict.Type.NEW_REGISTRY ? formerExposures : known)
                                .contains(exposure.key()))
                .forEach(finding -> find(finding, where));
        if (was == null) {
            return Effect.UNKNOWN;
        }
        var upgrade = new UpgradeVerdicts(was, now);
        upgrade.findings().forEach(finding -> find(finding, where));
        return upgrade.effect();
    }

    /** Other values can bring a risk that neither the defaults nor any instance in the library show. */
    private void compareVariants(Snapshot.AppState state, RenderedApp preview) {
        RenderedApp was = basePreview();
        Set<List<String>> known = keys(Stream.concat(
                Stream.of(preview),
                was == null
                        ? Stream.empty()
                        : Stream.concat(Stream.of(was), variants(requireNonNull(before), was).values().stream())));
        variants(state, preview)
                .forEach((when, variant) -> risks(variant, exposure -> known.add(exposure.key()))
                        .forEach(finding -> find(
                                new Verdict.Reason(
                                        finding.kind(), finding.message().then(Phrase.of(", {}", when))),
                                null)));
    }

    private static Map<String, RenderedApp> variants(Snapshot.AppState state, RenderedApp preview) {
        var variants = new LinkedHashMap<String, RenderedApp>();
        requireNonNull(state.checked())
                .variants()
                .forEach((when, resources) ->
                        variants.put(when, RenderedApp.of(preview.app(), preview.rendered(), resources)));
        return variants;
    }

    private static List<Verdict.Reason> risks(RenderedApp install, Predicate<Exposures.Exposure> isNew) {
        List<Exposures.Exposure> found =
                Exposures.of(install).stream().filter(isNew).toList();
        Set<List<String>> implied =
                found.stream().map(Exposures.Exposure::implies).collect(Collectors.toSet());
        return found.stream()
                .filter(exposure -> !implied.contains(exposure.key()))
                .map(Exposures.Exposure::finding)
                .toList();
    }

    private static Set<List<String>> keys(Stream<RenderedApp> installs) {
        return installs.flatMap(install -> Exposures.of(install).stream())
                .map(Exposures.Exposure::key)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private Stream<RenderedApp> baseInstalls() {
        CheckedApp was = before == null ? null : before.checked();
        return was == null
                ? Stream.empty()
                : was.renderings().stream().map(rendered -> requireNonNull(RenderedApp.of(was.app(), rendered)));
    }

    private @Nullable RenderedApp basePreview() {
        return before == null ? null : RenderedApp.of(before.app(), before.preview());
    }

    private static @Nullable RenderedApp install(Snapshot side, Snapshot.InstanceState instance) {
        Snapshot.AppState app = side.apps().get(instance.app());
        return app == null ? null : RenderedApp.of(app.app(), instance.rendered());
    }

    private void find(Verdict.Reason finding, @Nullable String where) {
        Set<String> places = findings.computeIfAbsent(finding, key -> new LinkedHashSet<>());
        if (where != null) {
            places.add(where);
        }
    }
}
