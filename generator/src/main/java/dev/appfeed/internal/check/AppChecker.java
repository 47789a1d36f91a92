package dev.appfeed.internal.check;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.kind.helm.ChartRecipe;
import dev.appfeed.internal.kind.pod.PodRecipe;
import dev.appfeed.internal.kind.pod.PodRenderer;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Environment;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.Renderer;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.values.Resolver;
import dev.appfeed.internal.values.ValueRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Runs the rules on one app and on its instances. Not thread-safe. */
public final class AppChecker {
    private final App app;
    private final Problems problems;
    private final Renderer recipe;

    /** Reports what is wrong with the app whatever the values are. */
    public AppChecker(App app, Helm helm, Problems problems) {
        this.app = app;
        this.problems = problems;
        Rule invalidDefault =
                app.recipe() instanceof ChartRecipe chart ? chart.platform().invalidDefault() : Rule.VARIABLE_DEFAULT;
        for (Variable variable : app.variables()) {
            Optional<Problem> found = checkDefault(variable, invalidDefault);
            found.ifPresent(problems::add);
            // Each costs the whole limit, and the app has failed anyway.
            if (found.filter(problem -> problem.rule() == Rule.LIMIT_REGEXP).isPresent()) {
                break;
            }
        }
        this.recipe = Renderer.of(app, helm, problems);
    }

    /** The preview, and each instance for review. */
    public CheckedApp all(List<Instance> instances) {
        Instance preview = Instance.of(app.name(), Environment.PREVIEW);
        var renderings = new ArrayList<Rendering>();
        recipe.preview(Resolver.forReview(app, preview, problems)).ifPresent(renderings::add);
        var byInstance = new HashMap<String, List<Problem>>();
        for (Instance instance : instances) {
            // Apart from the others, as a fault in an environment is one problem for all its instances.
            var own = new Problems();
            ResolvedInstance deployment = Resolver.forReview(app, instance, own);
            problems.addAll(own.list());
            int before = problems.size();
            render(deployment).ifPresent(renderings::add);
            own.addAll(problems.since(before));
            byInstance.put(instance.id(), own.list());
        }
        return new CheckedApp(app, renderings, recipe.hostNetwork(), byInstance);
    }

    /** For a pod app, what its template gives on the arms that its defaults do not reach, by their circumstances. */
    public static Map<String, Node> otherArms(App app) {
        return app.recipe() instanceof PodRecipe pod
                ? PodRenderer.otherArms(
                        app, pod, Resolver.forReview(app, Instance.of(app.name(), Environment.PREVIEW), new Problems()))
                : Map.of();
    }

    /** One instance, whose values have been resolved. */
    public Optional<Rendering> render(ResolvedInstance deployment) {
        checkArchitecture(deployment.instance());
        return recipe.render(deployment);
    }

    private void checkArchitecture(Instance instance) {
        Scalar wanted = instance.environment().architecture();
        if (wanted != null
                && !app.architectures().isEmpty()
                && !app.architectures().contains(wanted.text())) {
            problems.add(
                    Rule.INSTANCE_ARCHITECTURE,
                    Objects.requireNonNullElse(instance.at(), wanted.span()),
                    app.name() + " runs on " + Messages.oneOf(app.architectures()) + ", but "
                            + instance.environment().name() + " is " + wanted.text(),
                    "add " + wanted.text()
                            + " to the app's architectures if its images have it, or install it elsewhere");
        }
    }

    /** A literal default must pass its own type and regexp. */
    private static Optional<Problem> checkDefault(Variable variable, Rule rule) {
        if (variable.sound() && variable.defaultValue() instanceof Default.Literal literal) {
            String subject = "the default of " + Messages.quoted(variable.name());
            return ValueRules.check(
                    variable, literal.text(), subject, rule, literal.written().span());
        }
        return Optional.empty();
    }
}
