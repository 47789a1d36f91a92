package dev.appfeed.internal.site;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** An app's entry in the index, with its latest release and its picture. */
record ListedApp(Index.App entry, Release release, AppIcon icon) {
    /** Names that are safe, as they stand, in a path and in a link. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

    static ListedApp of(Index.App entry, Map<String, Release> latest) {
        if (!NAME.matcher(entry.name()).matches()) {
            throw new IllegalArgumentException("Not an app name: " + entry.name());
        }
        Release release = latest.get(entry.name());
        if (release == null) {
            throw new IllegalArgumentException("No release was given for " + entry.name());
        }
        return new ListedApp(entry, release, AppIcon.of(entry, release.logo(), folder(entry)));
    }

    /** Relative to the folder of a language. */
    String pagePath() {
        return folder(entry) + "index.html";
    }

    Text title(Wording wording) {
        return wording.pick(entry.displayName()).orElse(wording.verbatim(entry.name()));
    }

    Optional<Index.ReleaseLink> latestLink() {
        return entry.releases().stream()
                .filter(link -> link.version().equals(entry.latest()))
                .findFirst();
    }

    private static String folder(Index.App entry) {
        return "apps/" + entry.name() + "/";
    }
}
