package dev.appfeed.internal.review;

import static java.util.Objects.requireNonNull;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the differences of one app, so that the same one in many instances is told once. */
final class ChangeSet {
    private static final String INSTANCE = "<instance>";

    /** {@code subject} has {@link #INSTANCE} for the name of the instance, which resources often carry. */
    private record Thing(Review.Area area, String subject, Review.Status status) {}

    private record Difference(Thing thing, FieldChange field) {}

    private record Group(Thing thing, List<String> where) {}

    /** Each difference's subjects, by where it occurs. */
    private final Map<Difference, Map<String, String>> found = new LinkedHashMap<>();

    private final List<Review.Change> ofApp = new ArrayList<>();

    void addApp(@Nullable App before, App after) {
        Map<Review.Area, Node> old = before == null ? Map.of() : AppFacts.of(before);
        Map<Review.Area, Node> now = AppFacts.of(after);
        Mask defaults = AppFacts.sensitiveDefaults(Stream.of(before, after).filter(Objects::nonNull));
        for (Review.Area area : Review.Area.values()) {
            List<FieldChange> fields = NodeDiff.between(
                    old.getOrDefault(area, Nodes.EMPTY),
                    now.getOrDefault(area, Nodes.EMPTY),
                    area == Review.Area.VARIABLES ? defaults : Mask.NONE);
            if (!fields.isEmpty()) {
                ofApp.add(new Review.Change(
                        area, "", before == null ? Review.Status.ADDED : Review.Status.CHANGED, List.of(), fields));
            }
        }
    }

    /** What an app's platform reads beyond that, such as its permissions. */
    void addPlatformFiles(App before, App after) {
        Map<String, List<Mapping.Entry>> old =
                before.recipe().reviewFacts(before).platformFiles();
        boolean hasSecrets = Stream.of(before, after)
                .flatMap(app -> app.variables().stream())
                .anyMatch(Variable::isSensitive);
        new TreeMap<>(after.recipe().reviewFacts(after).platformFiles()).forEach((path, facts) -> {
            // Olares reads its manifest once for each kind of user, mostly to the same effect.
            var seen = new HashSet<FieldChange>();
            List<FieldChange> fields = NodeDiff.between(
                            new Nodes.Builder()
                                    .all(old.getOrDefault(path, List.of()))
                                    .build(),
                            new Nodes.Builder().all(facts).build(),
                            (keys, value) ->
                                    hasSecrets && keys.get(keys.size() - 1).matches("default|defaultValue|value"))
                    .stream()
                    .filter(field -> seen.add(new FieldChange(
                            field.path().replaceFirst("^\\w+", ""), field.before(), field.after(), field.shape())))
                    .toList();
            if (!fields.isEmpty()) {
                ofApp.add(new Review.Change(Review.Area.FILE, path, Review.Status.CHANGED, List.of(), fields));
            }
        });
    }

    void addInstall(String where, @Nullable RenderedApp before, RenderedApp after) {
        String instance = after.rendered().instance().name();
        if (before != null) {
            add(where, instance, Review.Area.VALUES, "", values(before, after));
        }
        List<String> passwords = Stream.concat(Stream.ofNullable(before), Stream.of(after))
                .flatMap(ChangeSet::passwordsOfChart)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
        Map<String, KubernetesResource> old = before == null ? Map.of() : before.resources();
        for (String id : union(old.keySet(), after.resources().keySet())) {
            KubernetesResource was = old.get(id);
            KubernetesResource now = after.resources().get(id);
            KubernetesResource either = requireNonNull(now == null ? was : now);
            add(
                    where,
                    instance,
                    Review.Area.RESOURCE,
                    either.title(),
                    NodeDiff.between(
                                    was == null ? null : was.body(),
                                    now == null ? null : now.body(),
                                    either.isSecret() ? Mask.SECRET_DATA : Mask.NONE)
                            .stream()
                            .map(field -> field.without(passwords))
                            .toList());
        }
        Map<String, Node> oldFiles = before == null ? Map.of() : files(before);
        Map<String, Node> files = files(after);
        for (String path : union(oldFiles.keySet(), files.keySet())) {
            add(
                    where,
                    instance,
                    Review.Area.FILE,
                    path,
                    NodeDiff.between(
                            oldFiles.get(path),
                            files.get(path),
                            (keys, text) -> text.text().matches("(?s).*\\bkind\\W*Secret\\b.*")));
        }
    }

    /** Those in a chart's own values are no placeholders, and it can write them anywhere. */
    private static Stream<String> passwordsOfChart(RenderedApp install) {
        return install.hosting().ownValues().stream()
                .flatMap(values -> Mask.secretsByName(values).values().stream())
                .filter(text -> text.length() >= Mask.SHORTEST);
    }

    private static List<FieldChange> values(RenderedApp before, RenderedApp after) {
        Mask secrets = Mask.ofValuesIn(Stream.concat(before.all(), after.all())
                .filter(KubernetesResource::isSecret)
                .<Node>map(KubernetesResource::body));
        // Only a chart's own values are untyped. A variable says whether it is secret, and is then a placeholder.
        var fields = new ArrayList<>(NodeDiff.between(
                before.values(), after.values(), after.hosting().ownValues().isPresent() ? secrets : Mask.NONE));
        after.changedSince(before).forEach(now -> {
            ResolvedVariable was = before.setting(now.variable().name()).orElseThrow();
            if (was.text().equals(now.text())) {
                fields.add(new FieldChange(now.variable().name(), was.shown(), now.shown(), FieldChange.Shape.SCALAR));
            }
        });
        String namespace = after.rendered().instance().namespace();
        if (!Objects.equals(before.rendered().instance().namespace(), namespace)) {
            fields.add(new FieldChange(
                    "(namespace)", before.rendered().instance().namespace(), namespace, FieldChange.Shape.SCALAR));
        }
        return fields;
    }

    private static Map<String, Node> files(RenderedApp install) {
        var files = new TreeMap<String, Node>();
        install.rendered().files().forEach((path, text) -> files.put(path, Nodes.of(text)));
        if (!install.rendered().verbatim().isEmpty()) {
            files.put(
                    "(documents that only Helm can parse)",
                    Nodes.of(String.join("---\n", install.rendered().verbatim())));
        }
        files.values().removeIf(text -> ((Scalar) text).text().isEmpty());
        return files;
    }

    private void add(String where, String instance, Review.Area area, String subject, List<FieldChange> fields) {
        String general = subject.replaceFirst("(?<= )" + Pattern.quote(instance) + "(?![a-z0-9])", INSTANCE);
        for (FieldChange field : fields) {
            Review.Status status = !field.path().isEmpty() || (field.before() != null && field.after() != null)
                    ? Review.Status.CHANGED
                    : field.before() == null ? Review.Status.ADDED : Review.Status.REMOVED;
            found.computeIfAbsent(new Difference(new Thing(area, general, status), field), key -> new LinkedHashMap<>())
                    .put(where, subject);
        }
    }

    List<Review.Change> changes() {
        var groups = new LinkedHashMap<Group, List<Difference>>();
        found.forEach((difference, where) -> groups.computeIfAbsent(
                        new Group(difference.thing(), List.copyOf(where.keySet())), key -> new ArrayList<>())
                .add(difference));
        Stream<Review.Change> rendered = groups.entrySet().stream().map(group -> {
            Thing thing = group.getKey().thing();
            List<String> subjects = requireNonNull(found.get(group.getValue().get(0))).values().stream()
                    .distinct()
                    .toList();
            return new Review.Change(
                    thing.area(),
                    subjects.size() == 1 ? subjects.get(0) : thing.subject(),
                    thing.status(),
                    group.getKey().where(),
                    group.getValue().stream().map(Difference::field).toList());
        });
        // What is deployed comes first, since it is what a reviewer cannot see in the request itself.
        return Stream.concat(
                        rendered.sorted(Comparator.comparing(change -> change.area() == Review.Area.VALUES)),
                        ofApp.stream())
                .toList();
    }

    private static List<String> union(Set<String> before, Set<String> after) {
        return Stream.concat(after.stream(), before.stream()).distinct().toList();
    }
}
