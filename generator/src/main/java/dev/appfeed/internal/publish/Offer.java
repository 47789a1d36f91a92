package dev.appfeed.internal.publish;

import dev.appfeed.feed.Index;
import dev.appfeed.internal.library.Settings;
import dev.appfeed.internal.output.DatedApp;
import dev.appfeed.internal.problem.Place;
import java.time.Instant;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a library has to publish.
 *
 * @param apps those that are valid and not withdrawn, by name
 * @param withdrawn the apps that it withdraws, by name
 * @param settingsChanged when {@code appfeed.yml} last changed
 */
public record Offer(
        Settings settings,
        SortedMap<String, Current> apps,
        Map<String, Index.Withdrawal> withdrawn,
        @Nullable Instant settingsChanged,
        String manifestsPath) {

    /** An app as the library has it, and where that says its version. */
    public record Current(DatedApp dated, Supplier<Place> versionAt) {}
}
