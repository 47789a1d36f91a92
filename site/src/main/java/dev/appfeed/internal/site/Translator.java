package dev.appfeed.internal.site;

import static java.util.Objects.requireNonNull;

import dev.appfeed.feed.LocalizedText;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Chooses the best translation of each text for one language. */
final class Translator {
    private final String locale;
    private final String defaultLocale;
    private final Map<MessageKey, Text> words = new EnumMap<>(MessageKey.class);

    /** {@code ownWords} are the library's overrides, by locale and then by key. */
    Translator(String locale, String defaultLocale, Map<String, Map<String, String>> ownWords) {
        this.locale = locale;
        this.defaultLocale = defaultLocale;
        for (MessageKey word : MessageKey.values()) {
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

    Text say(MessageKey word) {
        return requireNonNull(words.get(word));
    }

    /** The translation without markup, for use in an attribute. */
    String plain(MessageKey word) {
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

    /**
     * Ranks a locale, lowest first: the reader's tag or a prefix of it, the same language, the default, English, any.
     */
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
