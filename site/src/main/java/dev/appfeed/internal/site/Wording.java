package dev.appfeed.internal.site;

import static java.util.Objects.requireNonNull;

import dev.appfeed.feed.LocalizedText;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Chooses texts for the reader of one language. */
final class Wording {
    private final String locale;
    private final String defaultLocale;
    private final Map<Word, Text> words = new EnumMap<>(Word.class);

    /** The library's own words are by locale, then by key. */
    Wording(String locale, String defaultLocale, Map<String, Map<String, String>> ownWords) {
        this.locale = locale;
        this.defaultLocale = defaultLocale;
        for (Word word : Word.values()) {
            var texts = new HashMap<>(word.translations().byLocale());
            ownWords.forEach((language, own) -> Optional.ofNullable(own.get(word.key()))
                    .filter(text -> !text.isBlank())
                    .ifPresent(text -> texts.put(language, text)));
            words.put(word, pick(new LocalizedText(texts)).orElseThrow());
        }
    }

    String locale() {
        return locale;
    }

    Text say(Word word) {
        return requireNonNull(words.get(word));
    }

    /** For an attribute. */
    String plain(Word word) {
        return say(word).value();
    }

    /** The best translation that is not blank. */
    Optional<Text> pick(LocalizedText text) {
        return text.byLocale().entrySet().stream()
                .filter(entry -> !entry.getValue().isBlank())
                .min(Comparator.comparingInt(entry -> distance(entry.getKey())))
                .map(best -> new Text(best.getValue(), best.getKey(), locale));
    }

    /** Text that belongs to no language, such as an identifier. */
    Text verbatim(String value) {
        return new Text(value, locale, locale);
    }

    /** The reader's tag or the longest start of it, another form of the language, the default, English, any. */
    private int distance(String other) {
        if ((locale + "-").startsWith(other + "-")) {
            return -other.length();
        }
        if (LanguageTags.language(other).equals(LanguageTags.language(locale))) {
            return 1;
        }
        return other.equals(defaultLocale) ? 2 : other.equals(LocalizedText.ENGLISH) ? 3 : 4;
    }
}
