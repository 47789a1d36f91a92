package dev.appfeed.internal.site;

import dev.appfeed.feed.LocalizedText;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** What {@code catalog.jte} shows: the library, the filters and a card for each app. */
record CatalogPage(PageContext context, Optional<Text> description, List<Card> cards) {
    static final String PATH = "index.html";

    /** More categories than this are offered as a list, not as a row of buttons. */
    static final int MAX_CHIPS = 20;

    /** One value of a filter. */
    record Choice(String value, Text label) {}

    static CatalogPage of(PageContext context, LocalizedText description, List<Card> cards) {
        List<Card> byTitle = cards.stream()
                .map(card -> Map.entry(sortKey(Card.title(card.app(), context.translator())), card))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
        return new CatalogPage(context, context.translator().pick(description), byTitle);
    }

    List<Choice> categories() {
        return choices(card -> card.app().categories(), PageContext::categoryKey, context::category);
    }

    List<Choice> architectures() {
        return choices(card -> card.app().architectures(), name -> name, context.translator()::verbatim);
    }

    List<Choice> kinds() {
        return choices(
                card -> List.of(card.app().kind()),
                kind -> kind,
                kind -> context.translator().verbatim(Card.kindName(kind)));
    }

    boolean hasRemoteImages() {
        return cards.stream().anyMatch(card -> card.icon().url() != null);
    }

    private List<Choice> choices(
            Function<Card, List<String>> values, Function<String, String> key, Function<String, Text> label) {
        var choices = new TreeMap<String, Choice>();
        for (Card card : cards) {
            for (String value : values.apply(card)) {
                choices.computeIfAbsent(Card.item(key.apply(value)), item -> new Choice(item, label.apply(value)));
            }
        }
        return choices.values().stream()
                .sorted(Comparator.comparing(choice -> sortKey(choice.label())))
                .toList();
    }

    /** Puts é beside e. A {@code Collator} would do better, but differs between JDKs. */
    private static String sortKey(Text text) {
        return Normalizer.normalize(text.value().toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
    }
}
