package dev.appfeed.api;

import java.util.List;

/** Asks for a library to be checked. Nothing is written. */
public final class ValidateRequest {
    private final Library library;
    private final List<String> apps;
    private final boolean strict;
    private final boolean fullHistory;

    private ValidateRequest(Library library, List<String> apps, boolean strict, boolean fullHistory) {
        this.library = library;
        this.apps = List.copyOf(apps);
        this.strict = strict;
        this.fullHistory = fullHistory;
    }

    public static ValidateRequest of(Library library) {
        return new ValidateRequest(library, List.of(), false, false);
    }

    /** Checks only the apps with these names; none means all. */
    public ValidateRequest withApps(List<String> apps) {
        return new ValidateRequest(library, apps, strict, fullHistory);
    }

    /** Makes warnings fail. */
    public ValidateRequest withStrict(boolean strict) {
        return new ValidateRequest(library, apps, strict, fullHistory);
    }

    /** Makes a shallow clone an error. */
    public ValidateRequest withFullHistory(boolean fullHistory) {
        return new ValidateRequest(library, apps, strict, fullHistory);
    }

    public Library library() {
        return library;
    }

    public List<String> apps() {
        return apps;
    }

    public boolean strict() {
        return strict;
    }

    public boolean fullHistory() {
        return fullHistory;
    }
}
