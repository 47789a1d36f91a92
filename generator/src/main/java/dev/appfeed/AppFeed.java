package dev.appfeed;

import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Library;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.internal.pipeline.Pipeline;
import java.nio.file.Path;

/**
 * Validates and builds libraries of apps. Whatever is wrong with a library or its output folder comes back in the
 * {@link Report}; an exception means a bug. Thread-safe, and builds into one folder wait for each other.
 */
public final class AppFeed {
    private AppFeed() {}

    /** Runs every check and writes nothing. */
    public static Report validate(ValidateRequest request) {
        return Pipeline.validate(request);
    }

    /** Runs every check and, if they pass, replaces the output. Otherwise the earlier output stays as it was. */
    public static Report build(BuildRequest request) {
        return Pipeline.build(request);
    }

    /** Runs every check and, if they pass, writes only SentinelC's feed, to this file. Refuses a shallow clone. */
    public static Report writeFeed(Library library, Path file) {
        return Pipeline.writeFeed(library, file);
    }
}
