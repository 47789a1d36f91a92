package dev.appfeed.internal.reader;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.internal.model.Attachment;
import dev.appfeed.internal.syntax.FolderReader;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * {@code README.md} and its translations.
 *
 * @param attachments the files that they name, by the address as written
 */
public record Readmes(LocalizedText text, Map<String, Attachment> attachments) {
    public static Readmes read(FolderReader files) {
        var names = new TreeMap<>(Locales.translatedFiles(files, "README", ".md"));
        names.put(LocalizedText.ENGLISH, "README.md");
        var texts = new HashMap<String, String>();
        var attachments = new Attachments(files);
        names.forEach((locale, name) -> files.text(name).ifPresent(readme -> {
            texts.put(locale, readme.text());
            attachments.addFrom(readme);
        }));
        return new Readmes(new LocalizedText(texts), attachments.byAddress());
    }
}
