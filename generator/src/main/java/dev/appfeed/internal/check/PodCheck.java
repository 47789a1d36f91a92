package dev.appfeed.internal.check;

import dev.appfeed.internal.jinja.Read;
import dev.appfeed.internal.jinja.Rendering;
import dev.appfeed.internal.jinja.WorkClock;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Deployment;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.PodRecipe;
import dev.appfeed.internal.model.Setting;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.problem.Wording;
import dev.appfeed.internal.render.PodRendering;
import dev.appfeed.internal.render.PodTemplate;
import dev.appfeed.internal.render.Rendered;
import dev.appfeed.internal.source.yaml.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a pod's template: for a preview, with its defaults and then once on each arm that those do not reach. */
final class PodCheck implements RecipeCheck {
    private record Finding(Rule rule, Place at) {}

    private final PodRecipe recipe;
    private final PodTemplate template;
    private final Problems problems;
    private final Set<Finding> reported = new HashSet<>();
    private @Nullable Span hostNetworkAt;
    private boolean isolatedSomewhere;
    private boolean hostNetwork;
    private boolean overLimit;
    private BiConsumer<String, Node> armListener = (when, pod) -> {};

    private PodCheck(PodRecipe recipe, PodTemplate template, Problems problems) {
        this.recipe = recipe;
        this.template = template;
        this.problems = problems;
    }

    static RecipeCheck of(App app, PodRecipe recipe, Problems problems) {
        PodTemplate template = recipe.template() == null ? null : new PodTemplate(recipe.template());
        if (template != null) {
            problems.addAll(template.problems());
        }
        if (template == null || !template.jinja().parsed()) {
            NetworkRule.check(recipe, null, problems);
            return deployment -> Optional.empty();
        }
        TemplateNamesRule.check(app, template, problems);
        return new PodCheck(recipe, template, problems);
    }

    /** The Pods that the arms which the defaults do not reach give, by the circumstances of each. */
    static Map<String, Node> otherArms(App app, PodRecipe recipe, Deployment defaults) {
        var pods = new LinkedHashMap<String, Node>();
        if (of(app, recipe, new Problems()) instanceof PodCheck check) {
            check.armListener = pods::putIfAbsent;
            check.preview(defaults);
        }
        return pods;
    }

    @Override
    public Optional<Rendered> preview(Deployment given) {
        Deployment deployment = withBetterPlaceholders(given);
        List<Setting> settings = deployment.settings();
        Rendering defaults = template.evaluate(settings, Map.of());
        PodRendering preview = template.assemble(defaults);
        boolean lacksValues = settings.stream()
                .anyMatch(setting ->
                        setting.placeholder() || setting.canonicalText().isEmpty());
        judge(preview, lacksValues).forEach(problem -> reportOnce(problem, ""));
        if (!overLimit) {
            var arms = new ArmSearch(template, settings, defaults.armsTaken(), problems, WorkClock.start()::nanos);
            arms.forEachOtherArm((rendering, when) -> {
                Optional.ofNullable(rendering.document()).ifPresent(pod -> armListener.accept(when, pod));
                for (Problem problem : judge(rendering, true)) {
                    // These depend on the very values, and the values here are made up.
                    if (problem.rule() != Rule.TEMPLATE_PREVIEW && problem.rule() != Rule.TEMPLATE_UNDEFINED) {
                        reportOnce(problem, " (" + when + ")");
                    }
                }
            });
            overLimit |= arms.overLimit();
        }
        NetworkRule.check(recipe, hostNetworkAt, problems);
        hostNetwork = networkModeIsHost(settings);
        return rendered(deployment, preview);
    }

    @Override
    public Optional<Rendered> render(Deployment given) {
        if (overLimit) {
            return Optional.empty();
        }
        Deployment deployment = withBetterPlaceholders(given);
        Instance instance = deployment.instance();
        List<Setting> settings = deployment.settings();
        PodRendering rendering = template.assemble(template.evaluate(settings, Map.of()));
        String when = instance.at() == null ? "" : " (in " + instance.id() + ")";
        for (Problem problem : judge(rendering, settings.stream().anyMatch(Setting::placeholder))) {
            if (!reported.contains(new Finding(problem.rule(), problem.at()))) {
                problems.add(atItsValue(problem, settings).orElse(problem.followedBy(when)));
            }
        }
        NetworkRule.check(recipe, hostNetworkAt, problems);
        return rendered(deployment, rendering);
    }

    @Override
    public boolean hostNetwork() {
        return hostNetwork;
    }

    /** An {@code if} that covers all that a regexp allows needs no {@code else}, but a placeholder would fall through. */
    private Deployment withBetterPlaceholders(Deployment given) {
        List<Setting> allowed = TrialValues.withAllowedPlaceholders(
                given.settings(), template.jinja().branches());
        if (allowed.equals(given.settings())) {
            return given;
        }
        List<Problem> faults = faults(given.settings());
        return faults.isEmpty()
                        || faults.stream().anyMatch(fault -> fault.rule() == Rule.LIMIT_RENDERING)
                        || faults(allowed).size() >= faults.size()
                ? given
                : new Deployment(given.instance(), allowed, given.real(), given.overlay(), given.generator());
    }

    private List<Problem> faults(List<Setting> settings) {
        return problemsOf(template.assemble(template.evaluate(settings, Map.of()))).list().stream()
                .filter(problem -> problem.rule().defaultLevel() != Rule.Level.WARNING)
                .toList();
    }

    private static Problems problemsOf(PodRendering rendering) {
        var found = new Problems();
        found.addAll(rendering.problems());
        if (rendering.whole() && rendering.document() != null) {
            PodShapeRule.check(rendering.document(), found);
            ContainerValuesRule.check(rendering.document(), found);
        }
        return found;
    }

    /** If one given value is to blame for a problem in the template, the same problem where that value was given. */
    private Optional<Problem> atItsValue(Problem problem, List<Setting> settings) {
        if (!(problem.at() instanceof Span span)
                || !Set.of(Rule.RESOURCE_FIELD_TYPE, Rule.TEMPLATE_VALUE).contains(problem.rule())) {
            return Optional.empty();
        }
        Set<String> names = template.jinja().reads().stream()
                .filter(read -> span.start() <= read.start() && read.end() <= span.end())
                .map(Read::name)
                .collect(Collectors.toSet());
        return settings.stream()
                .filter(setting -> names.equals(Set.of(setting.variable().name())))
                .flatMap(setting -> Stream.ofNullable(setting.assignment())
                        .map(given -> new Problem(
                                problem.rule(),
                                given.place(setting.variable()),
                                "with this value of " + Wording.quoted(given.name()) + ", " + problem.message(),
                                "change the value, or line " + span.line() + " of " + span.path())))
                .findFirst();
    }

    private static Optional<Rendered> rendered(Deployment deployment, PodRendering rendering) {
        return Optional.ofNullable(rendering.document())
                .map(pod -> Rendered.of(deployment, pod.span(), List.of(pod), Map.of()));
    }

    /** The problems of one rendering. With {@code standIns}, those that real values might not have are softened. */
    private List<Problem> judge(PodRendering rendering, boolean standIns) {
        Problems found = problemsOf(rendering);
        if (rendering.hostNetwork().isPresent()) {
            hostNetworkAt = Objects.requireNonNullElse(
                    hostNetworkAt, rendering.hostNetwork().get().span());
        } else {
            isolatedSomewhere |= rendering.document() != null;
        }
        overLimit |= found.list().stream().anyMatch(problem -> problem.rule() == Rule.LIMIT_RENDERING);
        return standIns ? soften(found.list()) : found.list();
    }

    private static List<Problem> soften(List<Problem> found) {
        Set<Place> undefined = found.stream()
                .filter(problem -> problem.rule() == Rule.TEMPLATE_UNDEFINED)
                .map(Problem::at)
                .collect(Collectors.toSet());
        return found.stream()
                .filter(problem -> problem.rule() == Rule.TEMPLATE_UNDEFINED || !undefined.contains(problem.at()))
                .map(problem -> problem.rule() != Rule.TEMPLATE_VALUE
                        ? problem
                        : new Problem(
                                Rule.TEMPLATE_PREVIEW,
                                problem.at(),
                                "without real values this fails, so what is rendered for review is incomplete: "
                                        + problem.message(),
                                "give the variable a default, or guard the expression with an `if`"))
                .toList();
    }

    /** Each fault is told once, with the first circumstances that showed it. */
    private void reportOnce(Problem problem, String when) {
        if (reported.add(new Finding(problem.rule(), problem.at()))) {
            problems.add(problem.followedBy(when));
        }
    }

    private boolean networkModeIsHost(List<Setting> settings) {
        if (hostNetworkAt == null || overLimit) {
            return false;
        }
        if (!isolatedSomewhere && !hostNetworkAt.text().contains("{{")) {
            return true;
        }
        // sentinelc-appfeed renders with no values at all, and controllers have always been told what that gives.
        List<Setting> blank = settings.stream()
                .map(setting -> Setting.of(setting.variable(), ""))
                .toList();
        boolean host = template.assemble(template.evaluate(blank, Map.of()))
                .hostNetwork()
                .isPresent();
        problems.add(
                Rule.NETWORK_HOST_VARIES,
                hostNetworkAt,
                "host networking depends on the values, but the feed states one network mode: "
                        + (host ? "HOST" : "CNI"),
                "write `hostNetwork: true` outside any `if`, or not at all; offer the other way as a second app");
        return host;
    }
}
