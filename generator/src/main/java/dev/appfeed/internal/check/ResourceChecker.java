package dev.appfeed.internal.check;

import dev.appfeed.internal.cluster.Cluster;
import dev.appfeed.internal.cluster.Deployed;
import dev.appfeed.internal.cluster.ResourceRule;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Environment;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.KubeVersions;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Applies the rules on resources to the renderings of one app. */
final class ResourceChecker {
    /** For an environment that names none. */
    private final List<String> assumedVersions;

    private final List<ResourceRule> rules;

    ResourceChecker(App app, List<ResourceRule> rules) {
        this.assumedVersions = KubeVersions.assumed(app.recipe()
                .chart()
                .flatMap(chart -> chart.metadata().text("kubeVersion"))
                .orElse(""));
        this.rules = rules;
    }

    /**
     * Nothing is said of a rendering with parts missing, as what seems absent may be in those.
     *
     * @param real whether it has real secrets, which any value that is not written in its template may hold
     */
    List<Problem> check(Rendering rendering, boolean real) {
        Predicate<Scalar> known = real ? KnownValues::isWritten : new KnownValues(rendering.settings(), false);
        return rendering.whole() ? check(rendering.resources(), rendering.instance(), known) : List.of();
    }

    /** For the resources that other values than the defaults gave. */
    List<Problem> checkVariant(List<Node> documents, ResolvedInstance defaults) {
        return check(documents, defaults.instance(), new KnownValues(defaults.settings(), true));
    }

    private List<Problem> check(List<Node> documents, Instance instance, Predicate<Scalar> known) {
        var cluster = new Cluster(
                versions(instance.environment()),
                instance.environment().apiVersions(),
                Objects.requireNonNullElse(instance.namespace(), "default"));
        var deployed = new Deployed(documents, cluster, known);
        var found = new Problems();
        for (ResourceRule rule : rules) {
            deployed.resources().forEach(resource -> rule.check(resource, deployed, found));
        }
        return found.list();
    }

    private List<String> versions(Environment environment) {
        String named = environment.kubernetesVersion();
        return named != null ? List.of(named) : assumedVersions;
    }
}
