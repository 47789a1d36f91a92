package dev.appfeed.internal.reader;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.internal.syntax.FolderReader;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Language tags, and the files that are named after one. */
public final class Locales {
    private static final Pattern TAG = Pattern.compile("[a-z]{2,3}([-_][A-Za-z]{4})?([-_]([A-Za-z]{2}|\\d{3}))?");

    private Locales() {}

    /** The usual spelling of a language with an optional script and region: {@code pt_br} gives {@code pt-BR}. */
    public static Optional<String> parse(String tag) {
        if (!TAG.matcher(tag).matches()) {
            return Optional.empty();
        }
        String[] parts = tag.toLowerCase(Locale.ROOT).split("[-_]", -1);
        for (int i = 1; i < parts.length; i++) {
            int capitals = parts[i].length() == 4 ? 1 : parts[i].length();
            parts[i] = parts[i].substring(0, capitals).toUpperCase(Locale.ROOT) + parts[i].substring(capitals);
        }
        return Optional.of(String.join("-", parts));
    }

    /** The names of the files {@code <stem>-<locale><extension>}, by locale. English has no suffix, so is not one. */
    public static SortedMap<String, String> translatedFiles(FolderReader files, String stem, String... extensions) {
        var found = new TreeMap<String, String>();
        for (String extension : extensions) {
            for (String name : files.folder().names()) {
                if (name.startsWith(stem + "-")
                        && name.endsWith(extension)
                        && files.folder().hasFile(name)) {
                    parse(name.substring(stem.length() + 1, name.length() - extension.length()))
                            .filter(locale -> !locale.equals(LocalizedText.ENGLISH))
                            .map(locale -> found.putIfAbsent(locale, name))
                            .ifPresent(earlier -> files.reportTwin(name, earlier));
                }
            }
        }
        return found;
    }
}
