package dev.appfeed.internal.kind.helm;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.model.Recipe;
import dev.appfeed.internal.model.ReleasePart;
import dev.appfeed.internal.model.Renderer;
import dev.appfeed.internal.model.ReviewFacts;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A Helm chart, and how its platform installs it. */
public record ChartRecipe(Chart root, ChartPlatform platform) implements Recipe {
    @Override
    public Renderer renderer(App app, Helm helm, Problems problems) {
        return new ChartRenderer(app, this, helm, problems);
    }

    @Override
    public Map<String, String> fileDigests(App app) {
        return ChartDigests.of(app, root, platform);
    }

    @Override
    public ReleasePart releasePart(App app) {
        return platform.releasePart();
    }

    @Override
    public ReviewFacts reviewFacts(App app) {
        return new ReviewFacts(
                new Nodes.Builder()
                        .text("app_version", root.metadata().text("appVersion").orElse(null))
                        .text(
                                "kubernetes_version",
                                root.metadata().text("kubeVersion").orElse(null))
                        .all(platform.entryFacts().entries())
                        .build(),
                platform.networkFacts(),
                Nodes.EMPTY,
                platform.facts(),
                platform.openings(),
                platform.reliances(),
                path -> Optional.of(path).filter(Chart::isTemplate).flatMap(root::text),
                new ReviewFacts.Hosting(
                        false, false, Optional.of(root.values()), rendering -> Nodes.EMPTY, platform::grantedFolders));
    }

    @Override
    public Optional<Chart> chart() {
        return Optional.of(root);
    }

    @Override
    public List<LocalizedText> texts() {
        return List.of();
    }
}
