package dev.appfeed.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** A preview with its highlighting, cut down to what a page can bear. */
record HighlightedPreview(String version, List<Part> parts, boolean cut, List<AppSource.Service> services) {
    private static final int MAX_CHARS = 128 * 1024;
    private static final int MAX_PARTS = 200;

    /** One document; its {@code html} is null if it did not fit. */
    record Part(String kind, String name, @Nullable String html) {}

    static Optional<HighlightedPreview> of(AppSource.Preview preview) {
        var parts = new ArrayList<Part>();
        int room = MAX_CHARS;
        for (AppSource.Document document :
                preview.documents().stream().limit(MAX_PARTS).toList()) {
            String html = null;
            if (document.text().length() <= room) {
                room -= document.text().length();
                html = document.yaml() ? Highlighter.yaml(document.text()) : Entities.escape(document.text());
            }
            parts.add(new Part(document.kind(), document.name(), html));
        }
        boolean cut =
                parts.size() < preview.documents().size() || parts.stream().anyMatch(part -> part.html() == null);
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new HighlightedPreview(
                        preview.version(),
                        parts,
                        cut,
                        preview.services().stream().limit(MAX_PARTS).toList()));
    }
}
