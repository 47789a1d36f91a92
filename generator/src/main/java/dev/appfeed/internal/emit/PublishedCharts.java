package dev.appfeed.internal.emit;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.release.HelmRepository;
import dev.appfeed.internal.release.ListedApp;
import dev.appfeed.internal.syntax.yaml.Mapping;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The charts of a publication, for the pages of versions that the library no longer has.
 *
 * @param metadata the {@code Chart.yaml} of each that is not withdrawn, by its archive's path
 * @param files unpacks an archive
 */
record PublishedCharts(Map<String, Mapping> metadata, Function<Release.Chart, Map<String, byte[]>> files) {
    static final PublishedCharts NONE = new PublishedCharts(Map.of(), chart -> Map.of());

    static PublishedCharts of(List<ListedApp> apps, Function<Release.Chart, Map<String, byte[]>> files) {
        return new PublishedCharts(
                apps.stream()
                        .flatMap(app -> app.charts().stream())
                        .collect(Collectors.toMap(
                                entry -> entry.chart().path(),
                                HelmRepository.Entry::metadata,
                                (first, renamed) -> first)),
                files);
    }
}
