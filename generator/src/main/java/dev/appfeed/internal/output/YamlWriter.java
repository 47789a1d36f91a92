package dev.appfeed.internal.output;

import dev.appfeed.internal.source.yaml.Mapping;
import dev.appfeed.internal.source.yaml.Node;
import dev.appfeed.internal.source.yaml.Scalar;
import dev.appfeed.internal.source.yaml.Sequence;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingEndEvent;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceEndEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.events.StreamStartEvent;

/** Writes YAML that means the same to a 1.1 and a 1.2 reader, and to Go's mix of the two. */
public final class YamlWriter {
    /** Anything that some reader could take for a boolean, a null, a number, a date or a merge key. */
    private static final Pattern NOT_SURELY_TEXT = Pattern.compile(
            "(?i)|y|n|yes|no|on|off|true|false|null|~|=|<<|[-+]?\\.(inf|nan)|[-+]?[\\d._][\\da-fxotz_:.+ -]*|[-+]");
    /** What only an escape carries safely: controls but the line feed, other line breaks, invisible characters. */
    private static final Pattern NEEDS_ESCAPES = Pattern.compile("[\\p{C}\\p{Z}&&[^ \\n]]");

    private final Emitter emitter;

    private YamlWriter(StringWriter text) {
        var options = new DumperOptions();
        options.setSplitLines(false);
        options.setWidth(Integer.MAX_VALUE);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        this.emitter = new Emitter(text, options);
    }

    public static String write(Node document) {
        var text = new StringWriter();
        try {
            new YamlWriter(text).document(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void document(Node root) throws IOException {
        emitter.emit(new StreamStartEvent(null, null));
        emitter.emit(new DocumentStartEvent(null, null, false, null, null));
        node(root);
        emitter.emit(new DocumentEndEvent(null, null, false));
        emitter.emit(new StreamEndEvent(null, null));
    }

    private void node(Node node) throws IOException {
        if (node instanceof Mapping map) {
            emitter.emit(new MappingStartEvent(null, null, true, null, null, FlowStyle.BLOCK));
            for (Mapping.Entry entry : map.entries()) {
                text(entry.name());
                node(entry.value());
            }
            emitter.emit(new MappingEndEvent(null, null));
        } else if (node instanceof Sequence list) {
            emitter.emit(new SequenceStartEvent(null, null, true, null, null, FlowStyle.BLOCK));
            for (Node item : list.items()) {
                node(item);
            }
            emitter.emit(new SequenceEndEvent(null, null));
        } else if (node instanceof Scalar scalar && scalar.type() == Scalar.Type.TEXT) {
            text(scalar.text());
        } else {
            scalar(((Scalar) node).canonicalText(), ScalarStyle.PLAIN);
        }
    }

    /** The emitter falls back to quotes by itself where the text's punctuation rules the chosen style out. */
    private void text(String text) throws IOException {
        if (NOT_SURELY_TEXT.matcher(text).matches()
                || NEEDS_ESCAPES.matcher(text).find()) {
            scalar(text, ScalarStyle.DOUBLE_QUOTED);
        } else if (text.contains("\n")) {
            // Readers disagree about a block that starts or ends with blank space.
            boolean tidy = !Character.isWhitespace(text.charAt(0)) && !text.endsWith("\n\n");
            scalar(text, tidy ? ScalarStyle.LITERAL : ScalarStyle.DOUBLE_QUOTED);
        } else {
            scalar(text, ScalarStyle.PLAIN);
        }
    }

    private void scalar(String text, ScalarStyle style) throws IOException {
        emitter.emit(new ScalarEvent(null, null, new ImplicitTuple(true, true), text, null, null, style));
    }
}
