package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.HelmValue;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.Renderer;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.values.Resolver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Renders a Helm app's releases, and applies its platform's rules to them. */
public final class ChartRenderer implements Renderer {
    /** Each reading of a template is a text of its own, so places are compared by path and line. */
    private record ProblemKey(Rule rule, String path, int line, String message) {
        static ProblemKey of(Problem problem) {
            // A field's message has its index in a list, which differs from instance to instance.
            String message = problem.rule() == Rule.CHART_FIELD ? "" : problem.message();
            return new ProblemKey(
                    problem.rule(), problem.at().path(), problem.at() instanceof Span span ? span.line() : 0, message);
        }

        boolean isAt(ProblemKey other) {
            return rule == other.rule && path.equals(other.path) && line == other.line;
        }
    }

    private final App app;
    private final ChartRecipe recipe;
    private final Helm helm;
    private final Problems problems;
    private final Set<ProblemKey> reported = new HashSet<>();
    private boolean overLimit;

    public ChartRenderer(App app, ChartRecipe recipe, Helm helm, Problems problems) {
        this.app = app;
        this.recipe = recipe;
        this.helm = helm;
        this.problems = problems;
    }

    @Override
    public Preview preview(ResolvedInstance defaults, BiConsumer<String, List<Node>> variants) {
        if (recipe.root().isLibrary()) {
            return new Preview(Optional.empty(), recipe);
        }
        var ofDefaults = new Problems();
        boolean mayDemand = app.platform().helmValues() != HelmValue.Support.NONE;
        Optional<Rendering> rendering = attempt(defaults, Nodes.EMPTY, mayDemand, ofDefaults::add);
        var ofTests = new Problems();
        Optional<Rendering> firstTest = Optional.empty();
        for (TestValues test : recipe.platform().testValues()) {
            String when = "with " + test.path();
            Optional<Rendering> tried =
                    attempt(defaults, test.values(), false, problem -> ofTests.add(problem.withCircumstances(when)));
            tried.ifPresent(found -> variants.accept(when, found.resources()));
            firstTest = firstTest.isPresent() ? firstTest : tried;
        }
        for (Problem problem : ofDefaults.list()) {
            // A schema demands a value too, and test values that it takes show that it can be satisfied.
            boolean demand = problem.rule() == Rule.CHART_VALUES && firstTest.isPresent();
            report(demand ? problem.as(Rule.CHART_PREVIEW) : problem, defaults.instance());
        }
        for (Problem problem : ofTests.list()) {
            Problem lowered =
                    isFatal(problem) && !problem.rule().isLimit() ? problem.as(Rule.CHART_CI_VALUES) : problem;
            if (!reported.contains(ProblemKey.of(problem)) && reported.add(ProblemKey.of(lowered))) {
                problems.add(lowered);
            }
        }
        return new Preview(rendering.isPresent() ? rendering : firstTest, recipe);
    }

    @Override
    public Optional<Rendering> render(ResolvedInstance resolved) {
        Instance instance = resolved.instance();
        if (recipe.root().isLibrary()) {
            problems.add(
                    Rule.CHART_INVALID,
                    Objects.requireNonNullElse(
                            instance.at(), Place.of(recipe.root().path())),
                    app.name() + " is a library chart, which cannot be installed",
                    "install a chart that depends on it");
            return Optional.empty();
        }
        if (!resolved.real()) {
            return attempt(resolved, Nodes.EMPTY, false, problem -> report(problem, instance));
        }
        // Helm's messages can quote any value, so they come from a second rendering, with placeholders for the secrets.
        var real = new Problems();
        var review = new Problems();
        Optional<Rendering> rendered = attempt(resolved, Nodes.EMPTY, false, real::add);
        attempt(Resolver.forReview(app, instance, new Problems()), Nodes.EMPTY, false, review::add);
        review.list().stream()
                .filter(problem -> !isFatal(problem) && problem.rule() != Rule.CHART_PREVIEW)
                .forEach(problem -> report(problem, instance));
        for (Problem problem : real.list()) {
            if (problem.rule() == Rule.CHART_RANDOM || problem.rule().isLimit()) {
                problems.add(problem);
            } else if (isFatal(problem)) {
                report(
                        review.list().stream()
                                .filter(twin -> ProblemKey.of(twin).isAt(ProblemKey.of(problem)))
                                .findFirst()
                                .orElse(withheld(problem)),
                        instance);
            }
        }
        return rendered;
    }

    /** {@code over} are values that win over all others. */
    private Optional<Rendering> attempt(
            ResolvedInstance resolved, Mapping over, boolean mayDemand, Consumer<Problem> report) {
        var found = new Problems();
        List<ChartRelease> releases = overLimit
                ? List.of()
                : recipe.platform().releases(resolved, found).stream()
                        .map(release -> release.with(over))
                        .toList();
        var outputs = new ArrayList<ChartRelease.Output>();
        for (ChartRelease release : releases) {
            if (found.list().stream().noneMatch(ChartRenderer::isFatal)) {
                ReleaseRenderer.render(release, resolved, mayDemand, helm, found)
                        .ifPresent(outputs::add);
            }
        }
        boolean whole = !releases.isEmpty() && outputs.size() == releases.size();
        if (whole) {
            recipe.platform().check(resolved, outputs, found);
        }
        overLimit |= found.list().stream().anyMatch(problem -> problem.rule() == Rule.LIMIT_RENDERING);
        found.list().forEach(report);
        List<Node> resources = outputs.stream()
                .flatMap(output -> output.resources().stream())
                .filter(resource -> !resolved.real() || ReleaseRenderer.isInstalled(resource))
                .map(Node.class::cast)
                .toList();
        return whole
                ? Optional.of(new Rendering(
                        resolved.instance(),
                        resolved.settings(),
                        releases.get(0).values(),
                        resources,
                        outputs.stream()
                                .flatMap(output -> output.verbatim().stream())
                                .toList(),
                        Map.of(),
                        true))
                : Optional.empty();
    }

    /** What the preview has shown is not said again for each instance. */
    private void report(Problem problem, Instance instance) {
        ProblemKey key = ProblemKey.of(problem);
        boolean isPreview = instance.at() == null;
        if (isPreview ? reported.add(key) : !reported.contains(key)) {
            problems.add(isPreview ? problem : problem.withCircumstances("in " + instance.id()));
        }
    }

    private static Problem withheld(Problem problem) {
        return new Problem(
                problem.rule(),
                problem.at(),
                "this fails with the real secrets; Helm's message is withheld, as it may quote one",
                "check the secrets against what the chart asks of them, and that its templates pass them through `quote`");
    }

    private static boolean isFatal(Problem problem) {
        return problem.rule().defaultLevel() == Rule.Level.FATAL;
    }
}
