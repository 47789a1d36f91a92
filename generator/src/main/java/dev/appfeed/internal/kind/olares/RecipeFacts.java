package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.kind.helm.ChartPlatform;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Sequence;
import dev.appfeed.internal.syntax.yaml.ValueTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Tells what affects an installation from what only presents the app. */
final class RecipeFacts {
    private static final Set<String> MARKET_FILES = Set.of("owners", "price.yaml", ListingReader.SUSPENDED, ".nsfw");
    private static final List<String> LABELS = List.of("title", "description", "icon");
    private static final Set<String> LABELLED = Set.of("entrances", "sharedEntrances", "overlayGateway", "envs");

    private RecipeFacts() {}

    /** As {@link ChartPlatform#facts} describes. */
    static Map<String, List<Mapping.Entry>> of(Views<Fields> documents, Chart chart) {
        var facts = new TreeMap<String, List<Mapping.Entry>>();
        chart.files().keySet().stream()
                .filter(path -> MARKET_FILES.contains(path) || path.startsWith(TranslationOverlays.FOLDER + "/"))
                .forEach(path -> facts.put(path, List.of()));
        facts.put(
                ManifestFile.NAME,
                new ValueTree(documents.admin().at())
                        .put(List.of("admin"), withoutProse(documents.admin()))
                        .put(List.of("user"), withoutProse(documents.user()))
                        .toMapping()
                        .entries());
        return facts;
    }

    private static Mapping withoutProse(Fields document) {
        var kept = new ArrayList<Mapping.Entry>();
        for (Mapping.Entry entry : document.without(List.of("metadata")).entries()) {
            List<String> prose = entry.name().equals("spec")
                    ? ListingReader.SPEC_PROSE
                    : LABELLED.contains(entry.name()) ? LABELS : List.of();
            kept.add(new Mapping.Entry(entry.key(), without(prose, entry.value())));
        }
        return new Mapping(kept, document.at());
    }

    private static Node without(List<String> keys, Node node) {
        if (node instanceof Mapping map) {
            return new Mapping(
                    map.entries().stream()
                            .filter(entry -> !keys.contains(entry.name()))
                            .map(entry -> new Mapping.Entry(entry.key(), without(keys, entry.value())))
                            .toList(),
                    map.span());
        }
        return node instanceof Sequence list
                ? new Sequence(
                        list.items().stream().map(item -> without(keys, item)).toList(), list.span())
                : node;
    }
}
