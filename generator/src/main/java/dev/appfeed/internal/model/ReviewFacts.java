package dev.appfeed.internal.model;

import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.verdict.Opening;
import dev.appfeed.internal.verdict.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a review needs to know of an app beyond what every app has and what it renders to.
 *
 * @param entry more keys for its entry in the feed
 * @param networks how it is connected, as YAML to compare
 * @param proxy its cloud proxy, likewise
 * @param platformFiles the files that its platform reads, by path, with the facts in each
 * @param ifRemoved what installations rely on; each is a verdict on the change that removes it
 * @param templates gives the file at a path in the app's folder, if that is a template
 */
public record ReviewFacts(
        Mapping entry,
        Mapping networks,
        Mapping proxy,
        Map<String, List<Mapping.Entry>> platformFiles,
        List<Opening> openings,
        List<Verdict.Reason> ifRemoved,
        Function<String, Optional<SourceText>> templates,
        Hosting hosting) {

    /**
     * How its platform runs what is rendered.
     *
     * @param singlePod whether the app is one Pod with no Secret, which is replaced at each change
     * @param readsAllConfiguration whether its processes get every ConfigMap and Secret, though no pod names them
     * @param ownValues the values that it has beside its variables, of which nothing says whether they are secret
     * @param startedFrom all else that restarts an installation when it changes
     * @param grantedFolders those of the host that the platform sets aside for it
     */
    public record Hosting(
            boolean singlePod,
            boolean readsAllConfiguration,
            Optional<Mapping> ownValues,
            Function<Rendering, Node> startedFrom,
            Function<Rendering, List<String>> grantedFolders) {}
}
