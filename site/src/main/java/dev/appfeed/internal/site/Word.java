package dev.appfeed.internal.site;

import dev.appfeed.feed.LocalizedText;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The site's own words. Each is a lower-case key in {@code words/<locale>.properties}. */
enum Word {
    LIBRARY,
    SKIP_TO_CONTENT,
    LANGUAGE,
    FOOTER,
    APPS,
    ALL_APPS,
    EMPTY_TITLE,
    EMPTY_HINT,

    DETAILS,
    VERSION,
    UPDATED,
    ARCHITECTURES,
    MEMORY,
    STORAGE,
    HOMEPAGE,
    DOCUMENTATION,
    RELEASE_FILE,
    HELM_CHART,
    NEEDS,
    DECIMAL_SEPARATOR,
    DECIMAL_UNITS,
    BINARY_UNITS,

    VARIABLES,
    NO_VARIABLES,
    TYPE,
    TYPE_TEXT,
    TYPE_TEXTAREA,
    TYPE_PASSWORD,
    TYPE_CHECKBOX,
    TYPE_NUMBER,
    TYPE_EMAIL,
    TYPE_URL,
    DEFAULT,
    GENERATED,
    HIDDEN,
    TICKED,
    UNTICKED,
    PATTERN,
    OPTIONS,
    REQUIRED,
    SECRET,
    SHOWN_ONCE,
    FIXED,
    AUTOMATIC,

    NETWORKS,
    NETWORK,
    VLAN,
    DEDICATED_PORT,
    EXPOSED_PORTS,
    NO_PORTS,
    HOST_NETWORK,
    HOST_NETWORK_HINT,
    CLOUD_PROXY,
    CLOUD_PROXY_ONLY,
    CLOUD_PROXY_ALSO,
    PORT;

    static final List<String> LOCALES = List.of("en", "fr");

    private static final Map<Word, LocalizedText> TRANSLATIONS = load();

    LocalizedText translations() {
        return TRANSLATIONS.getOrDefault(this, LocalizedText.EMPTY);
    }

    private static Map<Word, LocalizedText> load() {
        var translations = new EnumMap<Word, LocalizedText>(Word.class);
        for (String locale : LOCALES) {
            Resources.properties("words/" + locale + ".properties").forEach((key, text) -> {
                Word word = valueOf(key.toUpperCase(Locale.ROOT));
                translations.put(
                        word,
                        translations.getOrDefault(word, LocalizedText.EMPTY).with(locale, text));
            });
        }
        return translations;
    }
}
