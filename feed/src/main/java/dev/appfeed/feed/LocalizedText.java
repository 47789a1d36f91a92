package dev.appfeed.feed;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One text in several languages, keyed by language tag ({@code en}, {@code pt-BR}). English comes first. */
public record LocalizedText(@JsonValue Map<String, String> byLocale) {
    public static final String ENGLISH = "en";

    private static final Comparator<String> ENGLISH_FIRST =
            Comparator.comparing((String locale) -> !locale.equals(ENGLISH)).thenComparing(Comparator.naturalOrder());

    public static final LocalizedText EMPTY = new LocalizedText(Map.of());

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public LocalizedText {
        var sorted = new TreeMap<String, String>(ENGLISH_FIRST);
        sorted.putAll(byLocale);
        byLocale = Collections.unmodifiableMap(sorted);
    }

    public static LocalizedText english(String text) {
        return new LocalizedText(Map.of(ENGLISH, text));
    }

    public LocalizedText with(String locale, String text) {
        var texts = new TreeMap<>(byLocale);
        texts.put(locale, text);
        return new LocalizedText(texts);
    }

    /** The locale whose text a reader of {@code wanted} gets: their own, their language's, English, or any. */
    public Optional<String> bestLocale(String wanted) {
        for (String tag = wanted; !tag.isEmpty(); tag = tag.substring(0, Math.max(0, tag.lastIndexOf('-')))) {
            if (byLocale.containsKey(tag)) {
                return Optional.of(tag);
            }
        }
        return byLocale.keySet().stream().findFirst();
    }

    /** The text in {@link #bestLocale}, or the empty string if there is no text at all. */
    public String in(String locale) {
        return bestLocale(locale).map(byLocale::get).orElse("");
    }
}
