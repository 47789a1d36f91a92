package dev.appfeed.internal.check;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.kubernetes.ResourceRule;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.CheckedApp;
import dev.appfeed.internal.model.Environment;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.Renderer;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.values.Resolver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Renders one app and its instances, and applies the rules to them. Not thread-safe. */
public final class AppChecker {
    /** Each reading of a template is a text of its own, so places are compared by path and position. */
    private final Set<Problem> shownByPreview = new HashSet<>();

    private final App app;
    private final List<Instance> instances;
    private final Rules rules;
    private final Problems problems;
    private final Renderer renderer;

    /** Reports what is wrong with the app whatever the values are. */
    public AppChecker(App app, List<Instance> instances, Rules rules, Helm helm, Problems problems) {
        this.app = app;
        this.instances = instances;
        this.rules = rules;
        this.problems = problems;
        rules.app().forEach(rule -> rule.check(app, instances, problems));
        this.renderer = app.recipe().renderer(app, helm, problems);
    }

    /** Renders the preview and each instance. Variants can be many and large, so they are kept only for a review. */
    public CheckedApp checkAll(PreviewOptions options) {
        var renderings = new ArrayList<Rendering>();
        var variants = new LinkedHashMap<String, List<Node>>();
        var ofVariants = new Problems();
        ResolvedInstance defaults = Resolver.forReview(app, options.instanceOf(app), problems);
        Renderer.Preview preview = renderer.preview(defaults, options.forReview(), (when, resources) -> {
            checkResources(resources).forEach(problem -> ofVariants.add(problem.withCircumstances(when)));
            if (options.forReview()) {
                variants.putIfAbsent(when, resources);
            }
        });
        preview.rendering().ifPresent(renderings::add);
        app.recipe()
                .chart()
                .ifPresent(chart -> ReleaseSize.check(
                        chart, preview.rendering().map(Rendering::resources).orElse(List.of()), problems));
        Stream.concat(
                        renderings.stream().flatMap(rendering -> checkResources(rendering.resources()).stream()),
                        ofVariants.list().stream())
                .filter(problem ->
                        shownByPreview.add(problem.withCircumstances("").fixed()))
                .forEach(problems::add);

        var byInstance = new HashMap<String, List<Problem>>();
        for (Instance instance : instances) {
            // Gathered apart, since a problem of an environment is one problem for all its instances.
            var own = new Problems();
            ResolvedInstance resolved = Resolver.forReview(app, instance, own);
            problems.addAll(own.list());
            int before = problems.size();
            render(resolved).ifPresent(renderings::add);
            own.addAll(problems.since(before));
            byInstance.put(instance.id(), own.list());
        }
        return new CheckedApp(app.with(preview.recipe()), renderings, variants, byInstance);
    }

    /** Renders one instance. The rules on resources do not see real secrets, as their messages could quote one. */
    public Optional<Rendering> render(ResolvedInstance resolved) {
        rules.instance().forEach(rule -> rule.check(app, resolved.instance(), problems));
        Optional<Rendering> rendering = renderer.render(resolved);
        rendering.filter(any -> !resolved.real()).stream()
                .flatMap(found -> checkResources(found.resources()).stream())
                .filter(problem -> !shownByPreview.contains(problem.fixed()))
                .forEach(problem -> problems.add(
                        problem.withCircumstances("in " + resolved.instance().id())));
        return rendering;
    }

    private List<Problem> checkResources(List<Node> documents) {
        var found = new Problems();
        for (ResourceRule rule : rules.resource()) {
            KubernetesResource.allIn(documents).forEach(resource -> rule.check(resource, found));
        }
        return found.list();
    }
}
