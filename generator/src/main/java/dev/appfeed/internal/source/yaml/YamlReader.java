package dev.appfeed.internal.source.yaml;

import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds nodes from SnakeYAML's events, within the limits on depth and on what aliases may add. */
public final class YamlReader {
    public static final int MAX_DEPTH = 100;

    private static final int MAX_ALIAS_BYTES = 8 << 20;
    private static final int MOST_TABS = 200;
    private static final int BYTES_PER_NODE = 32;
    private static final String STANDARD_TAG = "tag:yaml.org,2002:";

    /** Says where a stretch of the parsed text came from, which for a template's output is the template. */
    @FunctionalInterface
    public interface Origin {
        Span of(int start, int end);
    }

    /** A node with the size and height that it has once its aliases are expanded. */
    private record Measured(Node node, long bytes, int height) {}

    private static final class RefusedException extends Exception {
        private final Problem problem;

        RefusedException(Rule rule, Span at, String message, String hint) {
            super(message, null, false, false);
            this.problem = new Problem(rule, at, message, hint);
        }
    }

    private final Parser parser;
    private final Marks marks;
    private final Problems problems;
    private final Map<String, Measured> anchors = new HashMap<>();
    private long aliasBytes;

    private YamlReader(String text, Marks marks, Problems problems) {
        this.parser = parser(text);
        this.marks = marks;
        this.problems = problems;
    }

    static Parser parser(String text) {
        var options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        return new ParserImpl(new StreamReader(text), options);
    }

    /** The file's one document, a null scalar if it has none; or empty after reporting why it cannot be read. */
    public static Optional<Node> read(SourceText source, Problems problems) {
        return read(source.text(), source::span, problems);
    }

    /** Takes a tab between tokens for a space, as the specification and Go do, though PyYAML and SnakeYAML do not. */
    public static Optional<Node> read(String text, Origin origin, Problems problems) {
        String spaced = text;
        for (int tabs = 0; tabs < MOST_TABS && spaced.contains("\t"); tabs++) {
            Optional<String> next = SyntaxErrors.withoutRefusedTab(spaced);
            if (next.isEmpty()) {
                break;
            }
            spaced = next.get();
        }
        return readAsPyYaml(spaced, origin, problems);
    }

    public static Optional<Node> readAsPyYaml(String text, Origin origin, Problems problems) {
        var marks = new Marks(text, origin);
        Optional<Problem> forbidden = SyntaxErrors.forbiddenCharacter(text, origin);
        if (forbidden.isPresent()) {
            problems.add(forbidden.get());
            return Optional.empty();
        }
        try {
            return Optional.of(new YamlReader(text, marks, problems).document());
        } catch (RefusedException e) {
            problems.add(e.problem);
        } catch (MarkedYAMLException e) {
            problems.add(SyntaxErrors.explain(e, text, marks));
        } catch (YAMLException | NumberFormatException e) {
            problems.add(Rule.YAML_SYNTAX, marks.start(), "this is not valid YAML", "check its escapes and directives");
        }
        return Optional.empty();
    }

    private Node document() throws RefusedException {
        parser.getEvent();
        if (parser.checkEvent(Event.ID.StreamEnd)) {
            return new Scalar("", Scalar.Type.NULL, Scalar.Style.PLAIN, marks.start());
        }
        parser.getEvent();
        Node root = node(0, false).node();
        parser.getEvent();
        if (!parser.checkEvent(Event.ID.StreamEnd)) {
            problems.add(
                    Rule.YAML_DOCUMENTS,
                    marks.of(parser.peekEvent()),
                    "a second YAML document starts here, but the file must hold just one",
                    "remove the \"---\" and what follows it");
        }
        return root;
    }

    private Measured node(int depth, boolean inFlow) throws RefusedException {
        NodeEvent event = (NodeEvent) parser.getEvent();
        if (event instanceof AliasEvent alias) {
            return expand(alias, depth);
        }
        Measured measured = event instanceof ScalarEvent scalar
                ? new Measured(
                        scalar(scalar, inFlow),
                        BYTES_PER_NODE + (long) scalar.getValue().length(),
                        0)
                : collection((CollectionStartEvent) event, depth + 1);
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), measured);
        }
        return measured;
    }

    private Measured expand(AliasEvent alias, int depth) throws RefusedException {
        Span at = marks.of(alias);
        Measured target = anchors.get(alias.getAnchor());
        if (target == null) {
            throw new RefusedException(
                    Rule.YAML_SYNTAX,
                    at,
                    "this alias names no anchor that ends before it",
                    "define the anchor earlier, or put text that starts with * in quotes");
        }
        aliasBytes += target.bytes();
        if (aliasBytes > MAX_ALIAS_BYTES) {
            throw new RefusedException(
                    Rule.LIMIT_YAML_ALIASES,
                    at,
                    "the aliases expand to more than the limit of " + (MAX_ALIAS_BYTES >> 20) + " MiB",
                    "use fewer aliases inside anchored values");
        }
        checkDepth(depth + target.height(), at);
        return target;
    }

    private Measured collection(CollectionStartEvent start, int depth) throws RefusedException {
        Span opening = marks.of(start);
        checkDepth(depth, opening);
        boolean isList = start.is(Event.ID.SequenceStart);
        if (start.getTag() != null && !start.getTag().equals(STANDARD_TAG + (isList ? "seq" : "map"))) {
            throw unknownTag(opening);
        }
        var children = new ArrayList<Node>();
        long bytes = BYTES_PER_NODE;
        int height = 0;
        while (!parser.checkEvent(isList ? Event.ID.SequenceEnd : Event.ID.MappingEnd)) {
            Measured child = node(depth, start.isFlow());
            children.add(child.node());
            bytes += child.bytes();
            height = Math.max(height, child.height());
        }
        Event end = parser.getEvent();
        Span span = start.isFlow() ? marks.between(start.getStartMark(), end.getEndMark()) : opening;
        Node node = isList ? new Sequence(List.copyOf(children), span) : Mappings.pairUp(children, span, problems);
        return new Measured(node, bytes, height + 1);
    }

    private Scalar scalar(ScalarEvent event, boolean inFlow) throws RefusedException {
        Span span = marks.of(event);
        DumperOptions.ScalarStyle written = event.getScalarStyle();
        Scalar.Style style = switch (written) {
            case PLAIN -> inFlow ? Scalar.Style.FLOW : Scalar.Style.PLAIN;
            case LITERAL, FOLDED -> Scalar.Style.BLOCK;
            default -> Scalar.Style.QUOTED;
        };
        String text = event.getValue();
        if (text.isEmpty()
                && event.isPlain()
                && event.getAnchor() != null
                && span.source().confidential()) {
            throw new RefusedException(
                    Rule.YAML_SYNTAX,
                    marks.at(event.getStartMark()),
                    "YAML takes this value for an anchor, and the value for empty",
                    "put text that starts with & in quotes");
        }
        if (event.getTag() == null) {
            return new Scalar(text, event.isPlain() ? ScalarSyntax.typeOf(text) : Scalar.Type.TEXT, style, span);
        }
        Scalar.Type implied = ScalarSyntax.typeOf(text);
        Scalar.Type tagged = switch (event.getTag()) {
            case STANDARD_TAG + "str" -> Scalar.Type.TEXT;
            case STANDARD_TAG + "int" -> Scalar.Type.INTEGER;
            case STANDARD_TAG + "float" -> implied == Scalar.Type.INTEGER ? implied : Scalar.Type.FLOAT;
            case STANDARD_TAG + "bool" -> Scalar.Type.BOOLEAN;
            case STANDARD_TAG + "null" -> Scalar.Type.NULL;
            default -> throw unknownTag(span);
        };
        if (tagged != Scalar.Type.TEXT && tagged != implied) {
            throw unknownTag(span);
        }
        return new Scalar(text, tagged, Scalar.Style.QUOTED, span);
    }

    private static void checkDepth(int depth, Span at) throws RefusedException {
        if (depth > MAX_DEPTH) {
            throw new RefusedException(
                    Rule.LIMIT_YAML_DEPTH,
                    at,
                    "the YAML is nested deeper than the limit of " + MAX_DEPTH + " levels",
                    "flatten it, or look for brackets that are never closed");
        }
    }

    private static RefusedException unknownTag(Span at) {
        return new RefusedException(
                Rule.YAML_SYNTAX,
                at,
                "this YAML tag is unknown or does not fit its value",
                "remove the tag, or put text that starts with ! in quotes");
    }
}
