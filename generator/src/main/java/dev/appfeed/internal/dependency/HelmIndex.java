package dev.appfeed.internal.dependency;

import dev.appfeed.internal.yaml.YamlEvents;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;

/** Reads where the archives are from an {@code index.yaml}. It builds no tree, as an index can have tens of megabytes. */
final class HelmIndex {
    private static final int MAX_ENTRIES = 500_000;

    /** One version of a chart. The digest is empty if the index gives none. */
    record Entry(String url, String digest) {}

    private final Parser parser;
    private final Map<String, Map<String, Entry>> charts = new HashMap<>();
    private int entries;

    private HelmIndex(Parser parser) {
        this.parser = parser;
    }

    /** The entries by chart and version; empty if the text is not an index. */
    static Optional<Map<String, Map<String, Entry>>> parse(String text) {
        try {
            return new HelmIndex(YamlEvents.of(text.startsWith("\uFEFF") ? text.substring(1) : text)).document();
        } catch (YAMLException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    private Optional<Map<String, Map<String, Entry>>> document() {
        parser.getEvent();
        var found = new AtomicBoolean();
        if (parser.getEvent().is(Event.ID.DocumentStart)) {
            eachKey(key -> {
                if (key.equals("entries")) {
                    found.set(true);
                    eachKey(chart -> eachItem(() -> version(chart)));
                } else {
                    text();
                }
            });
        }
        return found.get() ? Optional.of(charts) : Optional.empty();
    }

    private void version(String chart) {
        var fields = new HashMap<String, String>();
        eachKey(key -> {
            switch (key) {
                case "version", "digest" -> fields.put(key, text());
                case "urls" -> eachItem(() -> fields.putIfAbsent(key, text()));
                default -> text();
            }
        });
        String url = fields.getOrDefault("urls", "");
        if (++entries > MAX_ENTRIES) {
            throw new YAMLException("too many entries");
        }
        if (!url.isEmpty()) {
            charts.computeIfAbsent(chart, first -> new HashMap<>())
                    .putIfAbsent(fields.getOrDefault("version", ""), new Entry(url, fields.getOrDefault("digest", "")));
        }
    }

    /** The action must consume the key's value. Anything but a map is skipped. */
    private void eachKey(Consumer<String> action) {
        each(Event.ID.MappingStart, Event.ID.MappingEnd, () -> action.accept(text()));
    }

    private void eachItem(Runnable action) {
        each(Event.ID.SequenceStart, Event.ID.SequenceEnd, action);
    }

    private void each(Event.ID start, Event.ID end, Runnable action) {
        if (!parser.checkEvent(start)) {
            text();
            return;
        }
        parser.getEvent();
        while (!parser.checkEvent(end)) {
            action.run();
        }
        parser.getEvent();
    }

    /** Consumes one node, and gives its text if it is a scalar. */
    private String text() {
        Event event = parser.getEvent();
        for (int depth = step(event); depth > 0; depth += step(parser.getEvent())) {
            if (depth > YamlEvents.MAX_DEPTH) {
                throw new YAMLException("nested too deeply");
            }
        }
        return event instanceof ScalarEvent scalar ? scalar.getValue() : "";
    }

    private static int step(Event event) {
        return switch (event.getEventId()) {
            case MappingStart, SequenceStart -> 1;
            case MappingEnd, SequenceEnd -> -1;
            default -> 0;
        };
    }
}
