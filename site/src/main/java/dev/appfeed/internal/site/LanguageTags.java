package dev.appfeed.internal.site;

import dev.appfeed.feed.internal.Resources;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What the site knows about a tag such as {@code pt-BR}. The JDK's own data differs between its versions. */
final class LanguageTags {
    private static final Pattern TAG = Pattern.compile("[a-z]{2,3}(?:-[A-Za-z0-9]{1,8}){0,4}");
    private static final Map<String, String> NAMES =
            Resources.properties(LanguageTags.class, "language-names.properties");
    private static final Set<String> RIGHT_TO_LEFT =
            Set.of("ar", "ara", "ckb", "dv", "fa", "fas", "he", "heb", "ps", "sd", "ug", "ur", "urd", "yi");

    private LanguageTags() {}

    /** A tag that passes is also safe as the name of a folder. */
    static boolean isWellFormed(String tag) {
        return TAG.matcher(tag).matches();
    }

    /** The value of HTML's {@code dir} attribute. */
    static String direction(String tag) {
        boolean rightToLeft = tag.contains("-Arab")
                || tag.contains("-Hebr")
                || (RIGHT_TO_LEFT.contains(language(tag)) && !tag.contains("-Latn"));
        return rightToLeft ? "rtl" : "ltr";
    }

    /** The language's name for itself, or else the tag. */
    static String name(String tag) {
        String language = language(tag);
        String name = NAMES.get(language);
        if (name == null) {
            return tag;
        }
        return language.equals(tag)
                ? name
                : NAMES.getOrDefault(tag, name + " (" + tag.substring(language.length() + 1) + ")");
    }

    static boolean isKnown(String tag) {
        return NAMES.containsKey(language(tag));
    }

    static String language(String tag) {
        int hyphen = tag.indexOf('-');
        return hyphen < 0 ? tag : tag.substring(0, hyphen);
    }
}
