package dev.appfeed.internal.helm;

import dev.appfeed.internal.yaml.YamlEvents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;

/**
 * Reads a few fields of YAML without validating it, which Helm does. A field that is malformed or beyond a limit counts
 * as absent.
 */
final class LooseYaml {
    private static final LooseYaml ABSENT = new LooseYaml("", false, List.of());

    private final String text;
    private final boolean isMap;
    /** The items of a list, or the keys and values of a map in turn. */
    private final List<LooseYaml> children;

    private LooseYaml(String text, boolean isMap, List<LooseYaml> children) {
        this.text = text;
        this.isMap = isMap;
        this.children = children;
    }

    static LooseYaml parse(String text) {
        try {
            return new Composer(YamlEvents.of(text)).document();
        } catch (YAMLException | NumberFormatException e) {
            return ABSENT;
        }
    }

    boolean isPresent() {
        return !equals(ABSENT);
    }

    /** Of duplicate keys the last wins, as in Helm. */
    LooseYaml get(String key) {
        for (int i = children.size() - 2; isMap && i >= 0; i -= 2) {
            if (children.get(i).text.equals(key)) {
                return children.get(i + 1);
            }
        }
        return ABSENT;
    }

    List<LooseYaml> items() {
        return isMap ? List.of() : children;
    }

    String text() {
        return text;
    }

    /**
     * Builds the tree. SnakeYAML's composer has no limit on the number of nodes, and its nodes are several times
     * larger.
     */
    private static final class Composer {
        private final Parser parser;
        private final Map<String, LooseYaml> anchors = new HashMap<>();
        private int nodes;

        Composer(Parser parser) {
            this.parser = parser;
        }

        LooseYaml document() {
            parser.getEvent();
            return parser.getEvent().is(Event.ID.DocumentStart) ? node(0) : ABSENT;
        }

        private LooseYaml node(int depth) {
            if (depth > YamlEvents.MAX_DEPTH || ++nodes > YamlEvents.MAX_NODES) {
                throw new YAMLException("beyond the limits");
            }
            NodeEvent event = (NodeEvent) parser.getEvent();
            if (event instanceof AliasEvent) {
                return anchors.getOrDefault(event.getAnchor(), ABSENT);
            }
            LooseYaml node = event instanceof ScalarEvent scalar
                    ? new LooseYaml(scalar.getValue(), false, List.of())
                    : collection(event.is(Event.ID.MappingStart), depth);
            if (event.getAnchor() != null) {
                anchors.put(event.getAnchor(), node);
            }
            return node;
        }

        private LooseYaml collection(boolean isMap, int depth) {
            var children = new ArrayList<LooseYaml>();
            while (!parser.checkEvent(isMap ? Event.ID.MappingEnd : Event.ID.SequenceEnd)) {
                children.add(node(depth + 1));
            }
            parser.getEvent();
            return new LooseYaml("", isMap, List.copyOf(children));
        }
    }
}
