package dev.appfeed.internal.output;

import dev.appfeed.internal.check.CheckedApp;
import dev.appfeed.internal.model.App;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A valid app with the commit times of its description's first commit and of its folder's last, where known. */
public record DatedApp(
        CheckedApp checked,
        @Nullable Instant created,
        @Nullable Instant changed) {
    public App app() {
        return checked.app();
    }

    /** Whether it belongs in {@code public/}. */
    public boolean isListed() {
        return !app().listing().suspended();
    }
}
