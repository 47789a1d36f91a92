package dev.appfeed.internal.syntax;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads TOML into nodes. The parser keeps no positions, so each key is looked for at the start of a line. */
public final class TomlReader {
    private final SourceText source;

    private TomlReader(SourceText source) {
        this.source = source;
    }

    public static Optional<Node> read(SourceText source, Problems problems) {
        try {
            JsonNode root = TomlMapper.builder()
                    .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                    .build()
                    .readTree(source.text());
            return Optional.of(new TomlReader(source).node(root, source.span(0, 0)));
        } catch (JsonProcessingException e) {
            problems.add(SyntaxSlips.explain(
                    source,
                    e.getLocation(),
                    "TOML",
                    "write name = \"value\", with text in straight quotes and each name once"));
            return Optional.empty();
        }
    }

    private Node node(JsonNode value, Span at) {
        if (value.isObject()) {
            return new Mapping(
                    value.propertyStream()
                            .map(field -> entry(field.getKey(), field.getValue(), at))
                            .toList(),
                    at);
        }
        if (value.isArray()) {
            return new Sequence(value.valueStream().map(item -> node(item, at)).toList(), at);
        }
        // A decimal keeps its digits as typed; 1_000 and 0x10 are TOML's own spellings of other digits.
        boolean asTyped = value.isNumber() && at.text().matches("[-+]?[\\d.]+([eE][-+]?\\d+)?");
        return new Scalar(asTyped ? at.text() : value.asText(), Scalar.Type.TEXT, Scalar.Style.QUOTED, at);
    }

    private Mapping.Entry entry(String name, JsonNode value, Span parent) {
        Matcher line = Pattern.compile(
                        "(?m)^\\h*\\[?\\h*([\"']?" + Pattern.quote(name) + "[\"']?)\\h*[=.\\]]\\h*([^#\\n]*[^#\\s])?")
                .matcher(source.text());
        boolean found = line.find(parent.start());
        Span key = found ? source.span(line.start(1), line.end(1)) : parent;
        Span at = found && line.group(2) != null ? source.span(line.start(2), line.end(2)) : key;
        return new Mapping.Entry(new Scalar(name, Scalar.Type.TEXT, Scalar.Style.QUOTED, key), node(value, at));
    }
}
