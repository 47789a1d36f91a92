package dev.appfeed.internal.check;

import dev.appfeed.internal.jinja.Rendering;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.PodRecipe;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.render.PodRendering;
import dev.appfeed.internal.render.PodTemplate;
import dev.appfeed.internal.values.Setting;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a pod app's template with its defaults, and then once on each arm that those do not reach. */
final class PodCheck {
    private record Finding(Rule rule, Place at) {}

    private final PodTemplate template;
    private final Problems problems;
    private final Set<Finding> reported = new HashSet<>();
    private @Nullable Span hostNetworkAt;
    private boolean isolatedSomewhere;

    private PodCheck(PodTemplate template, Problems problems) {
        this.template = template;
        this.problems = problems;
    }

    static CheckedApp run(App app, PodRecipe recipe, List<Setting> settings, Problems problems) {
        PodTemplate template = recipe.template() == null ? null : new PodTemplate(recipe.template());
        if (template != null) {
            problems.addAll(template.problems());
        }
        if (template == null || !template.jinja().parsed()) {
            NetworkRule.check(recipe, null, problems);
            return new CheckedApp(app, settings, null, false);
        }
        TemplateNamesRule.check(app, template, problems);
        var check = new PodCheck(template, problems);
        PodRendering preview = check.everyArm(settings);
        NetworkRule.check(recipe, check.hostNetworkAt, problems);
        return new CheckedApp(app, settings, preview.document(), check.hostNetwork(settings));
    }

    /** Gives the rendering with the defaults. */
    private PodRendering everyArm(List<Setting> settings) {
        Rendering defaults = template.evaluate(settings, Map.of());
        PodRendering preview = template.assemble(defaults);
        boolean placeholders = settings.stream().anyMatch(Setting::placeholder);
        for (Problem problem : judge(preview)) {
            report(placeholders && problem.rule() == Rule.TEMPLATE_VALUE ? onlyInPreview(problem) : problem, "");
        }
        if (preview.problems().stream().noneMatch(problem -> problem.rule() == Rule.LIMIT_RENDERING)) {
            new ArmSearch(template, settings, defaults.armsTaken(), problems).forEachOtherArm((rendering, when) -> {
                for (Problem problem : judge(template.assemble(rendering))) {
                    // These depend on the very values, and the values here are made up.
                    if (problem.rule() != Rule.TEMPLATE_VALUE && problem.rule() != Rule.TEMPLATE_UNDEFINED) {
                        report(problem, " (" + when + ")");
                    }
                }
            });
        }
        return preview;
    }

    private List<Problem> judge(PodRendering rendering) {
        var found = new Problems();
        found.addAll(rendering.problems());
        if (rendering.whole() && rendering.document() != null) {
            PodShapeRule.check(rendering.document(), found);
        }
        if (rendering.hostNetwork().isPresent()) {
            hostNetworkAt = rendering.hostNetwork().get().span();
        } else {
            isolatedSomewhere |= rendering.document() != null;
        }
        return found.list();
    }

    /** Each fault is told once, with the first circumstances that showed it. */
    private void report(Problem problem, String when) {
        if (reported.add(new Finding(problem.rule(), problem.at()))) {
            problems.add(problem.rule(), problem.at(), problem.message() + when, problem.hint());
        }
    }

    private static Problem onlyInPreview(Problem problem) {
        return new Problem(
                Rule.TEMPLATE_PREVIEW,
                problem.at(),
                "with placeholders for the missing values this fails, so the preview is incomplete: "
                        + problem.message(),
                "give the variable a default, or guard the expression with an `if`");
    }

    private boolean hostNetwork(List<Setting> settings) {
        if (hostNetworkAt == null) {
            return false;
        }
        if (!isolatedSomewhere && !hostNetworkAt.text().contains("{{")) {
            return true;
        }
        // sentinelc-appfeed renders with no values at all, and controllers have always been told what that gives.
        List<Setting> blank = settings.stream()
                .map(setting -> new Setting(setting.variable(), "", false))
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
