package dev.appfeed.internal.site;

import dev.appfeed.feed.LocalizedText;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** What all pages of a site have in common. */
record Layout(
        LocalizedText title, Languages languages, @Nullable URI baseUrl) {
    /** @param page relative to the folder of a language */
    Frame frame(String locale, String page) {
        return new Frame(this, new Wording(locale), page);
    }
}
