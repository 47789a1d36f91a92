package dev.appfeed.feed;

import java.time.Instant;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * {@code index.json}: every app of a library, with what a listing needs and where its releases are.
 *
 * @param serial rises with each publication that changes something; 0 in a build that is not published
 * @param files the other machine-read files, by path relative to the index
 * @param apps sorted by name
 */
public record Index(
        int format,
        long serial,
        LocalizedText title,
        LocalizedText description,
        String defaultLocale,
        SortedMap<String, FileDigest> files,
        List<App> apps) {
    public static final int FORMAT = 1;
    public static final String PATH = "index.json";

    /**
     * One app in the listing.
     *
     * @param kind such as {@code pod}; pass over kinds that you do not know
     * @param latest the version that a new installation takes
     * @param created when the app entered the library, if git knows
     * @param releases newest first
     */
    public record App(
            String name,
            String kind,
            LocalizedText displayName,
            LocalizedText description,
            List<String> categories,
            List<String> tags,
            List<String> architectures,
            String latest,
            @Nullable Instant created,
            List<ReleaseLink> releases) {}

    /**
     * Where one {@link Release} is, relative to the index, and the size and digest of that file.
     *
     * @param date the time of the last commit that changed the app, if git knows
     */
    public record ReleaseLink(String version, @Nullable Instant date, String path, long size, String sha256) {}
}
