package dev.appfeed.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.Release;
import dev.appfeed.internal.kind.helm.ChartRecipe;
import dev.appfeed.internal.kind.pod.PodRecipe;
import dev.appfeed.internal.kind.strongly.StronglyRecipe;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.syntax.JsonReader;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Digests all that affects an installation. The description counts by its meaning, so prose, comments, quoting and the
 * order of its keys can change freely; the order of networks counts, as it names the interfaces.
 *
 * <p>Published versions are compared by this digest, so what goes into it must never change for an existing app.
 */
public final class RecipeDigest {
    private static final Set<String> CHART_PROSE =
            Set.of("version", "description", "home", "icon", "keywords", "maintainers", "sources");
    private static final Pattern PROSE_FILE = Pattern.compile(
            "(?i)(?:charts/[^/]++/)*+((?:readme|changelog|licen[sc]e)(?:-[\\w-]+|[^/]*\\.md|[^/]*\\.txt)?|(?:logo|icon)\\.(?:jpe?g|webp|png|svg)|\\.helmignore)");

    private final StringBuilder facts = new StringBuilder();

    private RecipeDigest() {}

    public static Release.Recipe of(App app) {
        var files = new TreeMap<String, String>();
        if (app.recipe() instanceof PodRecipe pod) {
            files.put(app.name() + ".yml", new RecipeDigest().description(app, pod));
            files.put(
                    app.name() + ".kube.yml",
                    sha256(requireNonNull(pod.template()).text()));
        } else if (app.recipe() instanceof StronglyRecipe config) {
            files.put(config.manifest(), new RecipeDigest().manifest(app, config));
            if (config.script() != null) {
                files.put(
                        config.script().path(),
                        sha256(String.join("\0", config.script().around())));
            }
            if (!app.platform().overrides().isEmpty()) {
                files.put(".env", new RecipeDigest().overrides(app));
            }
        }
        if (app.recipe() instanceof ChartRecipe chart) {
            chartFiles(app, chart, files);
        }
        var whole = new RecipeDigest();
        files.forEach(whole::add);
        return new Release.Recipe(sha256(whole.facts.toString()), files);
    }

    private String description(App app, PodRecipe recipe) {
        app.architectures().stream().sorted().forEach(architecture -> add("architecture", architecture));
        add("storage", app.requirements().storage());
        add("memory", app.requirements().memory());
        new TreeMap<>(recipe.extraRequirements()).forEach((name, size) -> add("requirement " + name, size));
        variables(app);
        for (Network network : recipe.interfaces(false)) {
            add("network", network.name());
            add("type", network.type().name());
            Objects.requireNonNullElse(network.expose(), List.<String>of()).stream()
                    .sorted()
                    .forEach(port -> add("expose", port));
            entries(network.extras());
        }
        PodRecipe.CloudProxy proxy = recipe.cloudProxy();
        if (proxy != null) {
            add("proxy", proxy.port() + " " + proxy.protectFromVlan() + " " + proxy.network());
        }
        entries(recipe.extras());
        return sha256(facts.toString());
    }

    private static void chartFiles(App app, ChartRecipe recipe, Map<String, String> files) {
        Map<String, List<Mapping.Entry>> facts = new HashMap<>(recipe.platform().facts());
        facts.put(
                Chart.METADATA,
                recipe.chart().metadata().entries().stream()
                        .filter(entry -> !CHART_PROSE.contains(entry.name()))
                        .toList());
        recipe.chart()
                .text(Chart.SCHEMA)
                .flatMap(schema -> JsonReader.read(schema, new Problems()))
                .ifPresent(schema -> {
                    if (withoutAnnotations(schema) instanceof Mapping rules) {
                        facts.putIfAbsent(Chart.SCHEMA, rules.entries());
                    }
                });
        String fileReaders = recipe.chart().files().entrySet().stream()
                .filter(file -> file.getKey().contains("templates/"))
                .map(file -> new String(file.getValue(), UTF_8))
                .filter(template -> template.contains(".Files"))
                .collect(Collectors.joining());
        recipe.chart().files().forEach((path, content) -> {
            Matcher prose = PROSE_FILE.matcher(path);
            // What a template reads is deployed, whatever it is called.
            if (!facts.containsKey(path) && (!prose.matches() || fileReaders.contains(prose.group(1)))) {
                files.put(path, FileDigest.of(content).sha256());
            }
        });
        facts.forEach((path, entries) -> {
            if (!entries.isEmpty()) {
                var digest = new RecipeDigest();
                digest.entries(entries);
                // The platform's file declares these.
                if (!path.equals(Chart.METADATA)) {
                    digest.variables(app);
                    app.architectures().stream()
                            .sorted()
                            .forEach(architecture -> digest.add("architecture", architecture));
                }
                files.put(path, sha256(digest.facts.toString()));
            }
        });
    }

    /** A property that is called "title" has a schema for its value, and so stays. */
    private static Node withoutAnnotations(Node schema) {
        if (schema instanceof Sequence list) {
            return new Sequence(
                    list.items().stream().map(RecipeDigest::withoutAnnotations).toList(), list.span());
        }
        return schema instanceof Mapping map
                ? new Mapping(
                        map.entries().stream()
                                .filter(entry -> !(entry.name().matches("title|description|\\$comment")
                                        && entry.value() instanceof Scalar))
                                .map(entry -> entry.name().matches("const|default|enum")
                                        ? entry
                                        : new Mapping.Entry(entry.key(), withoutAnnotations(entry.value())))
                                .toList(),
                        map.span())
                : schema;
    }

    private String manifest(App app, StronglyRecipe recipe) {
        variables(app);
        entries(recipe.facts());
        return sha256(facts.toString());
    }

    private String overrides(App app) {
        app.platform().overrides().stream()
                .sorted(Comparator.comparing(Assignment::name))
                .forEach(override -> add(override.name(), ((Assignment.Text) override.given()).text()));
        return sha256(facts.toString());
    }

    private void variables(App app) {
        app.variables().stream().sorted(Comparator.comparing(Variable::name)).forEach(this::variable);
    }

    private void variable(Variable variable) {
        add("variable", variable.name());
        add("type", variable.type().label());
        add(
                "syntax",
                variable.constraints().syntax() == null
                        ? null
                        : variable.constraints().syntax().name());
        add("inherits", variable.inherits());
        variable.constraints().optionValues().forEach(option -> add("option", option));
        add(
                "regexp",
                variable.constraints().regexp() == null
                        ? null
                        : variable.constraints().regexp().pattern());
        add("default", variable.defaultValue() instanceof Default.Literal literal ? literal.text() : null);
        add(
                "generator",
                variable.defaultValue() instanceof Default.Generator generator
                        ? generator.written().text()
                        : null);
        variable.traits().stream().map(Variable.Trait::label).sorted().forEach(trait -> add("trait", trait));
        entries(variable.extras());
    }

    private void entries(List<Mapping.Entry> entries) {
        add("entries", entries.size());
        entries.stream().sorted(Comparator.comparing(Mapping.Entry::name)).forEach(entry -> {
            add("key", entry.name());
            node(entry.value());
        });
    }

    private void node(Node node) {
        if (node instanceof Mapping map) {
            entries(map.entries());
        } else if (node instanceof Sequence list) {
            add("items", list.items().size());
            list.items().forEach(this::node);
        } else if (node instanceof Scalar scalar) {
            add(scalar.type() == Scalar.Type.TEXT ? "text" : "scalar", scalar.canonicalText());
        }
    }

    /** Absent facts leave no trace, so that a new option does not change the digests of apps that do not use it. */
    private void add(String name, @Nullable Object value) {
        if (value != null) {
            String text = value.toString();
            facts.append(name)
                    .append(' ')
                    .append(text.length())
                    .append(' ')
                    .append(text)
                    .append('\n');
        }
    }

    private static String sha256(String text) {
        return FileDigest.of(text.getBytes(UTF_8)).sha256();
    }

    /** The files whose share differs between two recipes, or that only one of them has. */
    public static List<String> changedFiles(Release.Recipe one, Release.Recipe other) {
        return Stream.concat(one.files().keySet().stream(), other.files().keySet().stream())
                .distinct()
                .sorted()
                .filter(file ->
                        !Objects.equals(one.files().get(file), other.files().get(file)))
                .toList();
    }
}
