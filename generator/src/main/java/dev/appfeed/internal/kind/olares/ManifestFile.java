package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.helm.HelmResult;
import dev.appfeed.internal.helm.TextResult;
import dev.appfeed.internal.kind.helm.HelmProblems;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses {@code OlaresManifest.yaml}, which under a legacy schema is first rendered as a Go template. */
final class ManifestFile {
    static final String NAME = "OlaresManifest.yaml";

    private static final Pattern VERSION_LINE =
            Pattern.compile("(?m)^[\"']?olaresManifest\\.version[\"']?\\h*+:\\h*+[\"']?([^\\s\"'#]++)");
    private static final Pattern ACTION = Pattern.compile("\\{\\{-?\\h*+(if|range|with|\\.Values)\\b");
    private static final String DATA = """
            Values: {admin: admin, bfl: {username: %s}, isAdmin: %s}
            Release: {Name: "", Namespace: ""}
            """;

    private ManifestFile() {}

    /** Empty after reporting why it cannot be rendered or parsed. */
    static Optional<Views<Fields>> read(SourceText source, Helm helm, Problems problems) {
        Matcher version = VERSION_LINE.matcher(source.text());
        if (!source.text().contains("{{") || !version.find() || !ManifestVersions.isLegacy(version.group(1))) {
            return plain(source, problems).map(Views::same);
        }
        var template = new TracedTemplate(source);
        return render(template, true, helm, problems)
                .flatMap(admin -> render(template, false, helm, problems).map(user -> new Views<>(admin, user)));
    }

    private static Optional<Fields> plain(SourceText source, Problems problems) {
        var found = new Problems();
        Optional<Fields> manifest = parse(source.text(), source::span, found, problems);
        for (Problem problem : found.list()) {
            if (problem.rule() == Rule.YAML_SYNTAX
                    && ACTION.matcher(source.text()).find()) {
                problems.add(
                        problem.rule(),
                        problem.at(),
                        problem.message(),
                        "remove the {{ }} actions: a manifest is a template only if olaresManifest.version is below "
                                + ManifestVersions.CURRENT);
                return Optional.empty();
            }
            problems.add(problem);
        }
        if (source.text().contains("{{")) {
            manifest.ifPresent(fields -> fields.entries().forEach(entry -> reportBraces(entry.value(), problems)));
        }
        return manifest;
    }

    private static void reportBraces(Node node, Problems problems) {
        if (node instanceof Mapping map) {
            map.entries().forEach(entry -> reportBraces(entry.value(), problems));
        } else if (node instanceof Sequence list) {
            list.items().forEach(item -> reportBraces(item, problems));
        } else if (node instanceof Scalar scalar
                && scalar.style() == Scalar.Style.PLAIN
                && scalar.text().contains("{{")) {
            problems.add(
                    Rule.OLARES_SCHEMA,
                    scalar.span(),
                    "these braces stay as they are: from " + ManifestVersions.CURRENT + " a manifest is not a template",
                    "write the value itself, or put the text in quotes");
        }
    }

    private static Optional<Fields> render(TracedTemplate template, boolean admin, Helm helm, Problems problems) {
        TextResult result =
                helm.evaluate(template.marked(), DATA.formatted(admin ? "admin" : "user", admin), false, true);
        if (result instanceof TextResult.Text rendered) {
            TracedTemplate.Output output = template.trace(rendered.text());
            var found = new Problems();
            Optional<Fields> manifest = parse(output.text(), output.origin(), found, problems);
            problems.addAll(found.list());
            return manifest;
        }
        problems.add(problem((HelmResult.Failure) result, template.source()));
        return Optional.empty();
    }

    private static Problem problem(HelmResult.Failure failure, SourceText source) {
        // The marks have shifted the columns.
        Place at = failure.line() > 0 ? source.at(failure.line(), 0) : Place.of(source.path());
        return switch (failure.kind()) {
            case LIMIT -> new Problem(Rule.LIMIT_RENDERING, at, failure.message(), "look for a loop that does not end");
            case UNAVAILABLE -> HelmProblems.unavailable(failure, at);
            default ->
                new Problem(
                        Rule.CHART_TEMPLATE,
                        at,
                        failure.message(),
                        "correct the template; its only values are admin, isAdmin and bfl.username");
        };
    }

    /** What is wrong with the YAML goes to {@code syntax}; what is later found in its fields, to {@code problems}. */
    private static Optional<Fields> parse(String text, YamlReader.Origin origin, Problems syntax, Problems problems) {
        Optional<Node> root = YamlReader.read(text, origin, syntax);
        if (root.isPresent() && !(root.get() instanceof Mapping)) {
            syntax.add(
                    Rule.YAML_SYNTAX,
                    root.get().span(),
                    "the manifest must be a map, but it is " + root.get().describe(),
                    "start with the line `olaresManifest.version: '" + ManifestVersions.CURRENT + "'`");
            return Optional.empty();
        }
        return root.flatMap(node -> Field.document(node, problems).map());
    }
}
