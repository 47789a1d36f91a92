package dev.appfeed.internal.site;

import dev.appfeed.feed.Index;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The languages that a site is written in.
 *
 * @param all the default, then the others in the order of their tags
 */
record Languages(String defaultLocale, List<String> all) {
    /** Every page is written in each and links to each, so one app must not be able to add thousands. */
    private static final int MAX_LANGUAGES = 64;

    static Languages of(Index index, Branding branding, Set<String> ofReleases) {
        String defaultLocale = index.defaultLocale();
        if (!LanguageTags.isWellFormed(defaultLocale)) {
            throw new IllegalArgumentException("Not a language tag: " + defaultLocale);
        }
        Stream<String> ofListings = Stream.concat(
                        Stream.of(branding.title(), index.description()),
                        index.apps().stream().flatMap(app -> Stream.of(app.displayName(), app.description())))
                .flatMap(text -> text.byLocale().keySet().stream());
        Stream<String> others = Stream.concat(
                        ofListings, Stream.concat(ofReleases.stream(), branding.words().keySet().stream()))
                .distinct()
                .filter(locale -> !locale.equals(defaultLocale) && LanguageTags.isWellFormed(locale))
                .sorted(Comparator.comparing((String locale) -> !LanguageTags.isKnown(locale))
                        .thenComparing(Comparator.naturalOrder()))
                .limit(MAX_LANGUAGES - 1)
                .sorted();
        return new Languages(
                defaultLocale, Stream.concat(Stream.of(defaultLocale), others).toList());
    }

    /** Where a language's pages are, relative to the site's root. */
    String folder(String locale) {
        return locale.equals(defaultLocale) ? "" : locale + "/";
    }
}
