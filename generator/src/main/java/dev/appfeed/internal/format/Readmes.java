package dev.appfeed.internal.format;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.internal.source.FolderReader;
import java.util.HashMap;
import java.util.TreeMap;

/** Reads {@code README.md} and its translations. */
public final class Readmes {
    private Readmes() {}

    public static LocalizedText read(FolderReader files) {
        var names = new TreeMap<>(Locales.translatedFiles(files, "README", ".md"));
        names.put(LocalizedText.ENGLISH, "README.md");
        var texts = new HashMap<String, String>();
        names.forEach((locale, name) -> files.text(name).ifPresent(readme -> texts.put(locale, readme.text())));
        return new LocalizedText(texts);
    }
}
