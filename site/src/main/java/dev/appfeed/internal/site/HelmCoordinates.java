package dev.appfeed.internal.site;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How Helm finds a release's chart.
 *
 * @param archive its path in the site; null if an adopted index says where it is
 * @param adoptedIndex the path of that index
 */
record HelmCoordinates(
        String name,
        String version,
        @Nullable String appVersion,
        boolean library,
        @Nullable String archive,
        @Nullable String adoptedIndex) {
    private static final String ROOT = "./";
    private static final String CHARTS = "charts";

    /** Empty unless Helm installs the release. */
    static Optional<HelmCoordinates> of(Release release) {
        Release.Chart own = release.chart();
        if (own != null) {
            return Optional.of(new HelmCoordinates(
                    own.name(), release.version(), own.appVersion(), own.library(), own.path(), null));
        }
        return Optional.ofNullable(release.adoptedChart())
                .map(old -> new HelmCoordinates(
                        old.name(), release.version(), old.appVersion(), old.library(), null, old.index()));
    }

    /** For a command. Olares gives an app its namespace and more values, which Helm by itself would not. */
    static Optional<HelmCoordinates> forCommands(Release release) {
        return release.olares() == null ? of(release) : Optional.empty();
    }

    /** The folder of the site to add to Helm, if it has charts. An adopted index at the root lists the most. */
    static Optional<String> repositoryOf(Index index) {
        if (index.files().containsKey("adopted/index.yaml")) {
            return Optional.of(ROOT);
        }
        return index.files().containsKey(CHARTS + "/index.yaml") ? Optional.of(CHARTS) : Optional.empty();
    }

    /** The folder of the site whose index lists this chart. */
    String repository(Layout layout) {
        if (adoptedIndex != null) {
            return adoptedIndex.startsWith(CHARTS + "/") ? CHARTS : ROOT;
        }
        return Objects.requireNonNullElse(layout.helmRepository(), CHARTS);
    }
}
