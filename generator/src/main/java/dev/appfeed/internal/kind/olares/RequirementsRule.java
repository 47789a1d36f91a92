package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.kind.olares.ManifestVersions.InstallModel;
import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.kubernetes.Quantities;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** Holds the containers' requests and limits to what the manifest declares. Replicas and init containers do not count. */
final class RequirementsRule {
    private static final BigDecimal MIB = BigDecimal.valueOf(1 << 20);

    /** One of the four numbers that each container needs, with the key of the manifest that bounds their sum. */
    private record Measure(String section, String resource, String key) {
        Optional<BigDecimal> of(Mapping container) {
            return Quantities.parse(Nodes.text(container, "resources." + section + "." + resource))
                    .filter(amount -> amount.signum() > 0);
        }

        String format(BigDecimal amount) {
            return resource.equals("cpu")
                    ? amount.stripTrailingZeros().toPlainString()
                    : amount.divide(MIB, 0, RoundingMode.CEILING) + "Mi";
        }
    }

    private static final List<Measure> MEASURES = List.of(
            new Measure("requests", "cpu", "requiredCpu"),
            new Measure("requests", "memory", "requiredMemory"),
            new Measure("limits", "cpu", "limitedCpu"),
            new Measure("limits", "memory", "limitedMemory"));

    private RequirementsRule() {}

    static void check(Installation installation, List<KubernetesResource> resources, Problems problems) {
        // A v2 manifest has one budget for charts that different users install.
        if (installation.manifest().schema().model() == InstallModel.V2) {
            return;
        }
        List<Mapping> containers = resources.stream()
                .filter(KubernetesResource::isScalable)
                .flatMap(workload -> workload.podItems("containers").stream())
                .toList();
        containers.forEach(container -> checkContainer(container, problems));
        installation.manifest().budgets().stream()
                .filter(budget -> budget.mode() == null || budget.mode().equals(installation.acceleratorMode()))
                .forEach(budget -> MEASURES.forEach(measure -> checkSum(measure, containers, budget, problems)));
    }

    private static void checkContainer(Mapping container, Problems problems) {
        Span at = container.scalar("name").map(Scalar::span).orElse(container.span());
        List<String> missing = MEASURES.stream()
                .filter(measure -> measure.of(container).isEmpty())
                .map(measure -> measure.section() + "." + measure.resource())
                .toList();
        if (!missing.isEmpty()) {
            problems.add(
                    Rule.OLARES_RESOURCES,
                    at,
                    "this container has no " + Messages.oneOf(missing),
                    "give each a quantity above 0 under its `resources`");
        }
        for (String resource : List.of("cpu", "memory")) {
            List<BigDecimal> requestAndLimit = MEASURES.stream()
                    .filter(measure -> measure.resource().equals(resource))
                    .flatMap(measure -> measure.of(container).stream())
                    .toList();
            if (requestAndLimit.size() == 2 && requestAndLimit.get(0).compareTo(requestAndLimit.get(1)) > 0) {
                problems.add(
                        Rule.OLARES_RESOURCES,
                        at,
                        "this container requests more " + resource + " than its limit",
                        "raise the limit or lower the request");
            }
        }
    }

    private static void checkSum(
            Measure measure, List<Mapping> containers, ResourceRequirements budget, Problems problems) {
        BigDecimal sum = containers.stream()
                .flatMap(container -> measure.of(container).stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        budget.amount(measure.key())
                .filter(declared -> declared.value().compareTo(sum) < 0)
                .ifPresent(declared -> problems.add(
                        Rule.OLARES_RESOURCES,
                        declared.written().span(),
                        "the containers' " + measure.resource() + " " + measure.section() + " add up to "
                                + measure.format(sum) + ", which is more than " + measure.key(),
                        "raise it, or lower theirs"));
    }
}
