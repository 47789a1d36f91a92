package dev.appfeed.internal.site;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What one app's pages have in common, worked out once for all languages.
 *
 * @param release the latest or, of a withdrawn app, the highest; null if it has none left
 * @param form null if the app cannot be installed
 */
record AppContent(
        Index.App entry,
        @Nullable Release release,
        AppIcon icon,
        Readmes readmes,
        Optional<HighlightedPreview> preview,
        @Nullable InstallForm form,
        ChartDetails chart,
        List<VersionEntry> versions) {

    /** Also writes the app's logo. */
    static AppContent of(Index.App entry, AppSource source, BiConsumer<String, byte[]> files) {
        List<Release> releases = source.releases(entry);
        boolean offered = entry.latest() != null;
        Release release = releases.stream()
                .filter(candidate -> !offered || candidate.version().equals(entry.latest()))
                .findFirst()
                .orElse(null);
        if (offered && release == null) {
            throw new IllegalArgumentException("No release was given for " + entry.name() + " " + entry.latest());
        }
        var picture = release == null ? AppSource.Picture.NONE : AppSource.Picture.of(release);
        var icon = AppIcon.of(entry, picture);
        if (icon.path() != null && picture.logo() != null) {
            files.accept(icon.path(), SafeFiles.content(picture.logo()));
        }
        return new AppContent(
                entry,
                release,
                icon,
                new Readmes(entry, source, files),
                offered ? source.preview(entry).flatMap(HighlightedPreview::of) : Optional.empty(),
                offered && release != null && !isLibraryChart(release) ? InstallForm.of(release, source) : null,
                offered && release != null && HelmCoordinates.of(release).isPresent()
                        ? source.chart(release)
                        : ChartDetails.NONE,
                VersionEntry.of(entry, releases, source));
    }

    private static boolean isLibraryChart(Release release) {
        return HelmCoordinates.of(release).filter(HelmCoordinates::library).isPresent();
    }
}
