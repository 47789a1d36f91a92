package dev.appfeed.internal.helm;

import java.io.StringReader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads a few fields of YAML that Helm judges. Whatever is missing or malformed is simply absent. */
final class LooseYaml {
    private static final LooseYaml ABSENT = new LooseYaml(null);

    private final @Nullable Node node;

    private LooseYaml(@Nullable Node node) {
        this.node = node;
    }

    static LooseYaml parse(String text) {
        try {
            return new LooseYaml(new Yaml().compose(new StringReader(text)));
        } catch (YAMLException e) {
            return ABSENT;
        }
    }

    boolean isPresent() {
        return node != null;
    }

    /** Of duplicate keys the last wins, as in Helm. */
    LooseYaml get(String key) {
        LooseYaml found = ABSENT;
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                if (entry.getKeyNode() instanceof ScalarNode name
                        && name.getValue().equals(key)) {
                    found = new LooseYaml(entry.getValueNode());
                }
            }
        }
        return found;
    }

    List<LooseYaml> items() {
        return node instanceof SequenceNode sequence
                ? sequence.getValue().stream().map(LooseYaml::new).toList()
                : List.of();
    }

    String text() {
        return node instanceof ScalarNode scalar ? scalar.getValue() : "";
    }
}
