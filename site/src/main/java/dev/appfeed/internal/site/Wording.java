package dev.appfeed.internal.site;

import dev.appfeed.feed.LocalizedText;
import java.util.Optional;

/** Chooses texts for the reader of one language. */
record Wording(String locale) {
    Text say(Word word) {
        return pick(word.translations()).orElseThrow();
    }

    /** The best translation, unless there is no text. */
    Optional<Text> pick(LocalizedText text) {
        return text.bestLocale(locale)
                .map(best -> new Text(text.in(best), best, locale))
                .filter(picked -> !picked.value().isBlank());
    }

    /** Text that belongs to no language, such as an identifier. */
    Text verbatim(String value) {
        return new Text(value, locale, locale);
    }
}
