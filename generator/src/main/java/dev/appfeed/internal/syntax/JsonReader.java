package dev.appfeed.internal.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Mappings;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.NodeBudget;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Optional;

/** Reads JSON into nodes. A YAML parser would do for most of it, but refuses tabs and some of its characters. */
public final class JsonReader {
    private final SourceText source;
    private final JsonParser parser;
    private final NodeBudget budget;
    private final Problems problems;

    private JsonReader(SourceText source, JsonParser parser, NodeBudget budget, Problems problems) {
        this.source = source;
        this.parser = parser;
        this.budget = budget;
        this.problems = problems;
    }

    public static Optional<Node> read(SourceText source, Problems problems) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(YamlReader.MAX_DEPTH)
                        .build())
                .build();
        var budget = NodeBudget.ofFile(source.path());
        try (JsonParser parser = factory.createParser(source.text().toCharArray())) {
            parser.nextToken();
            Node root = new JsonReader(source, parser, budget, problems).node();
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "more than one value");
            }
            return Optional.of(root);
        } catch (IOException e) {
            if (budget.isExceeded()) {
                problems.add(budget.refusal());
                return Optional.empty();
            }
            problems.add(SyntaxSlips.explain(
                    source,
                    e instanceof JsonProcessingException json ? json.getLocation() : null,
                    "JSON",
                    "write {\"name\": \"value\"}, with straight double quotes, and no comma before a closing bracket"));
            return Optional.empty();
        }
    }

    private Node node() throws IOException {
        if (!budget.spend(parser.currentName() == null ? 1 : 2)) {
            throw new StreamConstraintsException("too many values");
        }
        JsonToken token = parser.currentToken();
        int start = (int) Math.max(0, parser.currentTokenLocation().getCharOffset());
        if (token == JsonToken.START_OBJECT) {
            var entries = new ArrayList<Mapping.Entry>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                int keyStart = (int) parser.currentTokenLocation().getCharOffset();
                String name = parser.currentName();
                parser.nextToken();
                Span key = source.span(keyStart, keyStart + name.length() + 2);
                entries.add(new Mapping.Entry(new Scalar(name, Scalar.Type.TEXT, Scalar.Style.QUOTED, key), node()));
            }
            return new Mapping(Mappings.unique(entries, problems), upToHere(start));
        }
        if (token == JsonToken.START_ARRAY) {
            var items = new ArrayList<Node>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node());
            }
            return new Sequence(items, upToHere(start));
        }
        if (token == null || token == JsonToken.VALUE_NULL) {
            return new Scalar("", Scalar.Type.NULL, Scalar.Style.PLAIN, upToHere(start));
        }
        String text = parser.getText();
        if (token.isNumeric()) {
            return Scalar.computedNumber(text, upToHere(start));
        }
        return new Scalar(
                text, token.isBoolean() ? Scalar.Type.BOOLEAN : Scalar.Type.TEXT, Scalar.Style.QUOTED, upToHere(start));
    }

    private Span upToHere(int start) {
        return source.span(start, (int) parser.currentLocation().getCharOffset());
    }
}
