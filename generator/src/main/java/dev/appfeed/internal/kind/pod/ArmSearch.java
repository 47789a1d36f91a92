package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.jinja.ArmRef;
import dev.appfeed.internal.jinja.Branch;
import dev.appfeed.internal.jinja.Evaluation;
import dev.appfeed.internal.jinja.TemplateError;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Renders a template once on each arm of each {@code if} and {@code for} that no earlier rendering reached.
 *
 * <p>It first looks for values that lead there. Those take every other {@code if} along, as an installation would: one
 * that opens {@code env:} for an item that a later one adds, say. Only an arm that no values were found for is forced.
 */
final class ArmSearch {
    private static final int MAX_RENDERINGS = 256;
    private static final int TRIALS_PER_ARM = 64;
    private static final int FORCINGS_PER_ARM = 8;
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    private final PodTemplate template;
    private final List<Branch> branches;
    private final List<ResolvedVariable> settings;
    private final Set<ArmRef> reached;
    private final Problems problems;
    private final LongSupplier nanosSpent;
    private boolean overLimit;

    ArmSearch(
            PodTemplate template,
            List<ResolvedVariable> settings,
            Set<ArmRef> reached,
            Problems problems,
            LongSupplier nanosSpent) {
        this.nanosSpent = nanosSpent;
        this.template = template;
        this.branches = template.jinja().branches();
        this.settings = settings;
        this.reached = new HashSet<>(reached);
        this.problems = problems;
    }

    boolean overLimit() {
        return overLimit;
    }

    /** The consumer gets each rendering, and words for when it happens. */
    void forEachOtherArm(BiConsumer<AssembledPod, String> consumer) {
        int renderings = 1;
        for (Branch branch : branches) {
            for (int index = 0; index < branch.arms().size() && !overLimit; index++) {
                var target = new ArmRef(branch.id(), index);
                if (reached.contains(target)) {
                    continue;
                }
                if (renderings++ == MAX_RENDERINGS) {
                    problems.add(
                            Rule.TEMPLATE_BRANCHES,
                            span(target),
                            "from here on, arms are not checked: one template is rendered at most " + MAX_RENDERINGS
                                    + " times",
                            "use fewer `if`s, with a loop for those that are alike");
                    return;
                }
                render(target, consumer);
            }
        }
    }

    private void render(ArmRef target, BiConsumer<AssembledPod, String> consumer) {
        List<ArmRef> path = pathTo(target);
        List<TrialValues.Trial> trials = TrialValues.nearest(settings, conditionsOn(path), TRIALS_PER_ARM);
        for (TrialValues.Trial trial :
                trials.stream().filter(TrialValues.Trial::allowed).toList()) {
            Evaluation rendering = evaluate(trial.settings(), Map.of(), target);
            if (overLimit || rendering.armsTaken().contains(target)) {
                reached.addAll(rendering.armsTaken());
                consumer.accept(template.assemble(rendering), "when " + trial.description());
                return;
            }
        }
        // An else that is not written and that no values reach is most likely one that cannot happen.
        if (branches.get(target.branch()).isWritten(target.arm())) {
            String outcome = arm(target).condition() == null ? "fails" : "holds";
            consumer.accept(
                    forced(path, trials), "when the condition on line " + conditionLine(target) + " " + outcome);
        }
    }

    /** The condition may imply others, so the arm is forced with several values, and the soundest result counts. */
    private AssembledPod forced(List<ArmRef> path, List<TrialValues.Trial> trials) {
        Map<Integer, Integer> arms = forcing(path);
        var results = new ArrayList<AssembledPod>();
        for (List<ResolvedVariable> values : Stream.concat(
                        Stream.of(settings), trials.stream().map(TrialValues.Trial::settings))
                .limit(FORCINGS_PER_ARM)
                .toList()) {
            Evaluation rendering = evaluate(values, arms, path.get(0));
            AssembledPod result = template.assemble(rendering);
            reached.addAll(rendering.armsTaken().stream().filter(path::contains).toList());
            if (overLimit || result.problems().isEmpty()) {
                return result;
            }
            results.add(result);
        }
        return Collections.min(
                results,
                Comparator.comparing((AssembledPod result) -> result.document() == null)
                        .thenComparing(result -> result.problems().size()));
    }

    private Evaluation evaluate(List<ResolvedVariable> values, Map<Integer, Integer> forcedArms, ArmRef target) {
        Evaluation rendering = template.evaluate(values, forcedArms);
        overLimit = rendering.errors().stream().anyMatch(error -> error.kind() == TemplateError.Kind.LIMIT);
        if (!overLimit && nanosSpent.getAsLong() > TIME_LIMIT.toNanos()) {
            overLimit = true;
            problems.add(
                    Rule.LIMIT_RENDERING,
                    span(target),
                    "checking the template's arms takes longer than the limit of " + TIME_LIMIT.toSeconds()
                            + " seconds",
                    "make its loops shorter");
        }
        return rendering;
    }

    /** The arm and those around it. */
    private List<ArmRef> pathTo(ArmRef target) {
        var path = new ArrayList<ArmRef>();
        for (ArmRef step = target;
                step != null;
                step = branches.get(step.branch()).parent()) {
            path.add(step);
        }
        return path;
    }

    /** Each arm of the path, and the earlier arms of its branch, which must all fail. */
    private List<Branch.Arm> conditionsOn(List<ArmRef> path) {
        return path.stream()
                .flatMap(step -> branches.get(step.branch()).arms().subList(0, step.arm() + 1).stream())
                .toList();
    }

    /** Branches with the very same conditions go the same way, or the result would be one that cannot happen. */
    private Map<Integer, Integer> forcing(List<ArmRef> path) {
        var forced = new HashMap<Integer, Integer>();
        for (ArmRef step : path) {
            List<String> conditions = conditions(branches.get(step.branch()));
            branches.stream()
                    .filter(other -> conditions(other).equals(conditions))
                    .forEach(twin -> forced.put(twin.id(), step.arm()));
        }
        path.forEach(step -> forced.put(step.branch(), step.arm()));
        return forced;
    }

    private static List<String> conditions(Branch branch) {
        return branch.arms().stream()
                .map(arm -> Objects.requireNonNullElse(arm.condition(), "").strip())
                .toList();
    }

    private int conditionLine(ArmRef ref) {
        return span(arm(ref).condition() == null ? new ArmRef(ref.branch(), ref.arm() - 1) : ref)
                .line();
    }

    private Branch.Arm arm(ArmRef ref) {
        return branches.get(ref.branch()).arms().get(ref.arm());
    }

    private Span span(ArmRef ref) {
        return template.source().span(arm(ref).start(), arm(ref).end());
    }
}
