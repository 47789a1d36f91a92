package dev.appfeed.internal.release;

import dev.appfeed.internal.check.CheckedApp;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.AppDates;

/** A valid app with its commit times. */
public record DatedApp(CheckedApp checked, AppDates dates) {
    public App app() {
        return checked.app();
    }

    /** Whether it belongs in {@code public/}. */
    public boolean isListed() {
        return !app().listing().suspended();
    }
}
