package dev.appfeed.api;

import java.util.Locale;

/** How much a {@link Diagnostic} matters. An error fails the run; a warning fails it only in strict mode. */
public enum Severity {
    WARNING,
    ERROR;

    /** The word used in reports and in {@code appfeed.yml}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
