package dev.appfeed.internal.site;

import static java.util.stream.Collectors.joining;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.LocalizedText;
import java.util.List;
import java.util.Optional;

/** An app in the catalog. */
record Card(Index.App app, AppIcon icon) {
    static Text title(Index.App app, Translator translator) {
        return translator.pick(app.displayName()).orElse(translator.verbatim(app.name()));
    }

    /** The names of the platforms are the same in every language. */
    static String kindName(String kind) {
        return switch (kind) {
            case "pod" -> "Pod";
            case "chart" -> "Helm";
            case "olares" -> "Olares";
            case "greatbear" -> "Great Bear";
            case "strongly" -> "Strongly";
            default -> kind;
        };
    }

    static Optional<Index.ReleaseLink> link(Index.App app, String version) {
        return app.releases().stream()
                .filter(link -> link.version().equals(version))
                .findFirst();
    }

    List<String> categoryKeys() {
        return app.categories().stream()
                .map(PageContext::categoryKey)
                .distinct()
                .toList();
    }

    /** What else the app is called. */
    String aliases() {
        String english = app.displayName().in(LocalizedText.ENGLISH);
        return english.equalsIgnoreCase(app.name()) ? app.name() : app.name() + " " + english;
    }

    /** A list in an attribute, as {@code catalog.js} splits it. */
    static String list(List<String> values) {
        return values.stream().map(Card::item).collect(joining("|"));
    }

    static String item(String value) {
        return value.replace('|', '/');
    }
}
