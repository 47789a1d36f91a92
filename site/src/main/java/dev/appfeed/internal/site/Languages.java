package dev.appfeed.internal.site;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import java.util.List;
import java.util.stream.Stream;

/**
 * The languages that a site is written in.
 *
 * @param all the default, then the others in the order of their tags
 */
record Languages(String defaultLocale, List<String> all) {
    static Languages of(Index index, List<ListedApp> apps) {
        String defaultLocale = index.defaultLocale();
        if (!LanguageTags.isWellFormed(defaultLocale)) {
            throw new IllegalArgumentException("Not a language tag: " + defaultLocale);
        }
        Stream<String> others = Stream.concat(
                        Stream.of(index.title(), index.description()),
                        apps.stream().flatMap(Languages::texts))
                .flatMap(text -> text.byLocale().keySet().stream())
                .distinct()
                .filter(locale -> !locale.equals(defaultLocale) && LanguageTags.isWellFormed(locale))
                .sorted();
        return new Languages(
                defaultLocale, Stream.concat(Stream.of(defaultLocale), others).toList());
    }

    /** Where a language's pages are, relative to the site's root. */
    String folder(String locale) {
        return locale.equals(defaultLocale) ? "" : locale + "/";
    }

    private static Stream<LocalizedText> texts(ListedApp app) {
        Stream.Builder<LocalizedText> texts = Stream.builder();
        Release release = app.release();
        texts.add(app.entry().displayName()).add(app.entry().description()).add(release.readme());
        release.variables().forEach(variable -> texts.add(variable.label()).add(variable.description()));
        if (release.pod() != null) {
            release.pod().networks().forEach(network -> texts.add(network.description()));
        }
        return texts.build();
    }
}
