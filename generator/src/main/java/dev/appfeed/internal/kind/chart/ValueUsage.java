package dev.appfeed.internal.kind.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.dependency.Declaration;
import dev.appfeed.internal.helm.Unpacker;
import dev.appfeed.internal.kind.helm.ValuePath;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.problem.Spelling;
import dev.appfeed.internal.syntax.FolderReader;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Warns of a value that will not do what it seems to. Whether a chart reads a key is told from the words of its templates,
 * so a key that they mention anywhere, or that lies in a map which they take whole, counts as read.
 */
final class ValueUsage {
    /** A name after a dot, with the next dot if the chain goes on; or the words in a pair of quotes. */
    private static final Pattern MENTION = Pattern.compile("\\.(\\w++)(\\)?\\.\\w)?+|\"([\\w./-]{1,200}+)\"");

    private static final Pattern ALL_VALUES = Pattern.compile(
            "(?:to\\w++|range[^}]{0,80}?) \\$?\\.Values(?![\\w.])|\\.Values\\s*+\\|\\s*+(?:to|merge|deepCopy)|(?:index|get) \\$?\\.Values [$(.]");

    private final Chart chart;
    private final Set<String> mentioned = new HashSet<>(Set.of("tags"));
    private final Set<String> takenWhole = new HashSet<>(Set.of("tags"));
    private boolean takesAllValues;
    private boolean scanned;

    ValueUsage(Chart chart) {
        this.chart = chart;
    }

    /** {@code given} are the values so far, which may have a list for an index to lead into. */
    synchronized void check(ValuePath path, Span at, Mapping given, Problems problems) {
        List<String> keys = path.leadingKeys();
        for (int length = 1; length <= keys.size() && length < path.steps().size(); length++) {
            List<String> prefix = keys.subList(0, length);
            boolean byIndex = length == keys.size();
            if (Nodes.find(chart.values(), prefix).orElse(null) instanceof Sequence own
                    && !(byIndex
                            && (own.items().isEmpty()
                                    || Nodes.find(given, prefix).isPresent()))) {
                problems.add(
                        Rule.CHART_LIST_REPLACED,
                        at,
                        "the chart has a list at " + String.join(".", prefix) + ", and Helm replaces "
                                + (byIndex ? "it whole, so its other items and keys are lost" : "it by a map"),
                        "give the whole list, in an instance's file or with --values");
                return;
            }
        }
        scanOnce();
        unread(keys, given)
                .ifPresent(index -> problems.add(
                        Rule.CHART_UNREAD_VALUE,
                        at,
                        "no template of the chart reads "
                                + Messages.name(String.join(".", keys.subList(0, index + 1)), at),
                        Messages.suggest(
                                keys.get(index),
                                siblings(keys, index),
                                "check it against the chart's values.yaml, or remove it")));
    }

    /** The index of the first key that nothing reads. */
    private Optional<Integer> unread(List<String> keys, Mapping given) {
        boolean whole = takesAllValues;
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            // A value can be a template too.
            if (!mentioned.contains(key)
                    && Nodes.scalars(given).noneMatch(text -> text.text().contains("." + key))) {
                boolean misspelt =
                        Nodes.find(chart.values(), keys.subList(0, i + 1)).isEmpty()
                                && Spelling.nearest(key, siblings(keys, i))
                                        .filter(mentioned::contains)
                                        .isPresent();
                return misspelt || !whole ? Optional.of(i) : Optional.empty();
            }
            whole |= takenWhole.contains(key) || !mentioned.contains(key);
        }
        return Optional.empty();
    }

    private List<String> siblings(List<String> keys, int index) {
        return Nodes.entries(Nodes.find(chart.values(), keys.subList(0, index)).orElse(null)).keySet().stream()
                .filter(key -> !key.equals(keys.get(index)))
                .toList();
    }

    private void scanOnce() {
        if (!scanned) {
            scanned = true;
            scan(chart.files(), new Unpacker(FolderReader.MAX_APP_BYTES));
        }
    }

    private void scan(Map<String, byte[]> files, Unpacker unpacker) {
        files.forEach((path, content) -> {
            if (path.endsWith(".tgz")) {
                try {
                    scan(unpacker.unpack(content), unpacker);
                } catch (IOException reportedByHelm) {
                    takesAllValues = true;
                }
            } else if (path.endsWith(Chart.METADATA) || path.endsWith(Declaration.REQUIREMENTS)) {
                // Subcharts get the values under their names, and conditions name keys.
                mentioned.addAll(List.of(new String(content, UTF_8).split("[^\\w-]+", -1)));
            } else {
                String text = new String(content, UTF_8);
                if (text.contains("{{") && !path.endsWith(".md")) {
                    scan(text);
                }
            }
        });
    }

    private void scan(String text) {
        takesAllValues |= ALL_VALUES.matcher(text).find();
        Matcher found = MENTION.matcher(text);
        for (int from = 0; found.find(from); from = found.group(1) == null ? found.end() : found.end(1)) {
            List<String> words =
                    found.group(1) == null ? List.of(found.group(3).split("\\.", -1)) : List.of(found.group(1));
            mentioned.addAll(words);
            if (found.group(2) == null) {
                takenWhole.addAll(words);
            }
        }
    }
}
