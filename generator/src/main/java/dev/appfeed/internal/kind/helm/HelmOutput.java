package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.cluster.Identity;
import dev.appfeed.internal.helm.Document;
import dev.appfeed.internal.kubernetes.KubernetesFields;
import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.NodeBudget;
import dev.appfeed.internal.syntax.yaml.Typography;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;

/** Parses Helm's documents into resources. Real charts repeat keys and misplace fields and still deploy, so those only warn. */
final class HelmOutput {
    private final Chart chart;
    private final Problems problems;
    private final NodeBudget nodes;
    private final Map<String, SourceText> templates = new HashMap<>();
    private final Map<SourceText, Map<String, NavigableSet<Integer>>> indexes = new HashMap<>();
    private final List<String> verbatim = new ArrayList<>();
    private final Map<String, Integer> reached = new HashMap<>();

    private HelmOutput(Chart chart, Problems problems) {
        this.chart = chart;
        this.problems = problems;
        this.nodes = NodeBudget.ofRendering(chart.path());
    }

    static ChartRelease.Output read(ChartRelease release, List<Document> documents, Problems problems) {
        var reader = new HelmOutput(release.chart(), problems);
        List<Mapping> resources = documents.stream()
                .takeWhile(document -> !reader.nodes.isExceeded())
                .flatMap(document -> reader.resource(document).stream())
                .toList();
        return new ChartRelease.Output(release, resources, reader.verbatim);
    }

    private Optional<Mapping> resource(Document document) {
        String file = document.file();
        SourceText template = templates.computeIfAbsent(
                file, name -> chart.text(name).orElse(new SourceText(chart.pathOf(name), "", true)));
        String yaml = document.yaml().replace("\r\n", "\n");
        Map<String, NavigableSet<Integer>> index = indexes.computeIfAbsent(template, HelmOrigin::index);
        // Helm sorts documents by kind, so only those of one kind come in their template's order.
        String series = file + "\n" + HelmOrigin.kindLine(yaml);
        var origin = new HelmOrigin(yaml, template, index, reached.getOrDefault(series, 0));
        reached.put(series, origin.reached());
        var found = new Problems();
        Optional<Node> root = YamlReader.readAsGo(yaml, origin, nodes, found).filter(node -> !node.isNull());
        Optional<Problem> unparsed = found.list().stream()
                .filter(problem -> problem.rule() == Rule.YAML_SYNTAX)
                .findFirst();
        // Helm has parsed all but the CRDs, and its parser is laxer than the specification.
        if (unparsed.isPresent() && !document.crd()) {
            problems.add(
                    Rule.CHART_UNPARSED,
                    unparsed.get().at(),
                    "Helm takes this, but other YAML readers do not, so the resource is not checked: "
                            + unparsed.get().message(),
                    unparsed.get().hint());
            verbatim.add(yaml);
            return Optional.empty();
        }
        root.ifPresent(node -> KubernetesFields.check(node, found));
        KubernetesResource.allIn(root.stream().toList()).forEach(resource -> Identity.check(resource, found));
        // The descriptions in a CRD are prose, and someone else's.
        root.filter(node -> !document.crd()).ifPresent(node -> Typography.check(node, found));
        found.list().stream().map(HelmOutput::relabeled).forEach(problems::add);
        if (root.isPresent() && !(root.get() instanceof Mapping)) {
            problems.add(
                    Rule.CHART_TEMPLATE,
                    root.get().span(),
                    "this renders to " + root.get().describe() + ", not to a resource",
                    "start it with apiVersion and kind, or start the file's name with _");
        }
        return root.filter(Mapping.class::isInstance).map(Mapping.class::cast);
    }

    private static Problem relabeled(Problem problem) {
        return switch (problem.rule()) {
            case YAML_DUPLICATE_KEY -> problem.as(Rule.CHART_DUPLICATE_KEY);
            case RESOURCE_UNKNOWN_FIELD -> problem.as(Rule.CHART_FIELD);
            case RESOURCE_FIELD_TYPE ->
                atAction(problem, "check the value's type, and whether the action should quote it");
            case RESOURCE_UNQUOTED_TEXT -> atAction(problem, "end the action with `| quote`");
            case YAML_SYNTAX, YAML_DOCUMENTS -> problem.as(Rule.CHART_TEMPLATE);
            default -> problem;
        };
    }

    /** Advice on how to write a value is of no use where an action wrote it. */
    private static Problem atAction(Problem problem, String hint) {
        if (problem.at() instanceof Span at && at.source().text().startsWith("{{", at.start())) {
            Span action = at.source().span(at.start(), at.source().text().indexOf("}}", at.start()) + 2);
            return new Problem(Rule.CHART_FIELD, action, problem.message(), hint);
        }
        return problem.as(Rule.CHART_FIELD);
    }
}
