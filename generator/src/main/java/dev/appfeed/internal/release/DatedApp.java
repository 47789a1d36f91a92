package dev.appfeed.internal.release;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.AppDates;
import dev.appfeed.internal.model.CheckedApp;

/** A valid app with its commit times. */
public record DatedApp(CheckedApp checked, AppDates dates) {
    public App app() {
        return checked.app();
    }
}
