package dev.appfeed.internal.kind.helm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import dev.appfeed.internal.syntax.yaml.YamlWriter;
import java.util.Map;
import java.util.Optional;

/** Changes the copy of someone's chart in its text, so that the comments stay. Its YAML files are UTF-8 by now. */
public final class ChartEdits {
    private ChartEdits() {}

    /** Replaces a value of {@code Chart.yaml}, if it has the key. */
    public static void setMetadata(Map<String, byte[]> files, String key, String value) {
        String text = text(files, Chart.METADATA);
        parse(text)
                .flatMap(root -> root instanceof Mapping map ? map.scalar(key) : Optional.empty())
                .filter(old -> !old.text().equals(value))
                .map(old -> text.substring(0, old.span().start())
                        + YamlWriter.inline(value)
                        + text.substring(old.span().start()
                                + old.span().text().stripTrailing().length()))
                .ifPresent(edited -> files.put(Chart.METADATA, edited.getBytes(UTF_8)));
    }

    /** Adds lines to {@code values.yaml}, unless they would repeat a key or break it. */
    public static void appendValues(Map<String, byte[]> files, String lines) {
        String old = text(files, Chart.VALUES).stripTrailing();
        String edited = old.isEmpty() || old.equals("{}") ? lines : old + "\n\n" + lines;
        if (parse(edited).isPresent()) {
            files.put(Chart.VALUES, edited.getBytes(UTF_8));
        }
    }

    /** Empty if anything at all is wrong with it. */
    public static Optional<Node> parse(String yaml) {
        var problems = new Problems();
        return YamlReader.read(new SourceText("", yaml, false), problems)
                .filter(root -> problems.list().isEmpty());
    }

    private static String text(Map<String, byte[]> files, String path) {
        return new String(files.getOrDefault(path, new byte[0]), UTF_8);
    }
}
