package dev.appfeed.internal.site;

import dev.appfeed.feed.LocalizedText;
import java.util.List;
import java.util.Optional;

/** What {@code catalog.jte} shows: the library and a card for each app. */
record CatalogPage(Frame frame, LocalizedText libraryDescription, List<ListedApp> apps) {
    static final String PATH = "index.html";

    Optional<Text> description() {
        return frame.wording().pick(libraryDescription);
    }
}
