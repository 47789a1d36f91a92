package dev.appfeed.internal.regex;

import static java.util.stream.Collectors.joining;

import dev.appfeed.internal.regex.CharacterSet.CharacterClass;
import dev.appfeed.internal.regex.CharacterSet.Dot;
import dev.appfeed.internal.regex.CharacterSet.Literal;
import dev.appfeed.internal.regex.Quantifier.Greed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a pattern's syntax tree as the JSON that the site's {@code regexp.js} runs. A leaf is the source of a JavaScript
 * regexp for one character or position, with Python's meaning spelt out; a list is a sequence.
 */
public final class BrowserRegexp {
    private static final int LONGEST_PATTERN = 4096;
    private static final int LONGEST_TREE = 64 * 1024;

    /** Loaded only for a pattern that ignores case. */
    private static final class Cased {
        static final int[] CODE_POINTS = IntStream.rangeClosed(0, 0x1FFFF)
                .filter(codePoint -> Casing.IGNORE_UNICODE.affects(new ClassMember.Range(codePoint, codePoint)))
                .toArray();
    }

    private BrowserRegexp() {}

    /** Empty if the dialect is unknown, or the pattern is huge or reads its own captures. */
    public static Optional<String> of(String pattern, String dialect) {
        if (pattern.length() > LONGEST_PATTERN || !List.of("python", "dotnet").contains(dialect)) {
            return Optional.empty();
        }
        try {
            SyntaxTree tree =
                    PythonParser.parse(dialect.equals("dotnet") ? DotNetTranslator.toPython(pattern) : pattern);
            return tree.readsCaptures()
                    ? Optional.empty()
                    : Optional.of(json(tree.root())).filter(json -> json.length() <= LONGEST_TREE);
        } catch (RegexpException publishedByAnotherVersion) {
            return Optional.empty();
        }
    }

    private static String json(Node node) {
        if (node instanceof Node.OneOf one) {
            return leaf(character(one.set()));
        } else if (node instanceof Node.At at) {
            return leaf(position(at.anchor()));
        } else if (node instanceof Node.Sequence sequence) {
            return sequence.items().size() == 1 ? json(sequence.items().get(0)) : list(sequence.items());
        } else if (node instanceof Node.Alternation alternation) {
            return "{\"either\":" + list(alternation.branches()) + "}";
        } else if (node instanceof Node.Repeat repeat) {
            return repeat(repeat.body(), repeat.quantifier());
        } else if (node instanceof Node.Capture capture) {
            return json(capture.body());
        } else if (node instanceof Node.FlagScope scope) {
            return json(scope.body());
        } else if (node instanceof Node.Atomic group) {
            return atomic(json(group.body()));
        } else if (node instanceof Node.Lookaround look) {
            return "{\"look\":" + json(look.body()) + ",\"behind\":" + look.behind() + ",\"negated\":" + look.negated()
                    + "}";
        }
        throw new AssertionError(node);
    }

    private static String list(List<? extends Node> nodes) {
        return nodes.stream().map(BrowserRegexp::json).collect(joining(",", "[", "]"));
    }

    private static String repeat(Node body, Quantifier quantifier) {
        String once = json(body);
        boolean single = once.startsWith("\"") && body.width().equals(Width.ONE);
        boolean possessive = quantifier.greed() == Greed.POSSESSIVE;
        // Python never backtracks into a finished iteration of a possessive repeat.
        String repeat = "{\"repeat\":" + (possessive && !single ? atomic(once) : once)
                + ",\"min\":" + quantifier.min() + ",\"max\":" + quantifier.max()
                + (single ? ",\"single\":true" : "")
                + (quantifier.greed() == Greed.LAZY ? ",\"lazy\":true}" : "}");
        return possessive ? atomic(repeat) : repeat;
    }

    private static String atomic(String body) {
        return "{\"atomic\":" + body + "}";
    }

    private static String leaf(String source) {
        return "\"" + source.replace("\\", "\\\\") + "\"";
    }

    private static String position(Anchor anchor) {
        return switch (anchor) {
            case TEXT_START, FIRST_LINE_START -> "^";
            case TEXT_END -> "$";
            case LAST_LINE_END -> "(?=\\n?$)";
            case LINE_START -> "(?<![^\\n])";
            case LINE_END -> "(?![^\\n])";
            case WORD_BOUNDARY -> boundary(false);
            case ASCII_WORD_BOUNDARY -> boundary(true);
            case NO_WORD_BOUNDARY -> "(?!^$|" + boundary(false) + ")";
            case NO_ASCII_WORD_BOUNDARY -> "(?!^$|" + boundary(true) + ")";
        };
    }

    private static String boundary(boolean ascii) {
        return "(?<=W)(?!W)|(?<!W)(?=W)".replace("W", "[" + members(Category.WORD, ascii) + "]");
    }

    private static String character(CharacterSet set) {
        if (set instanceof Dot dot) {
            return dot.matchesLineFeed() ? "[^]" : "[^\\n]";
        }
        if (set instanceof Literal literal) {
            var asClass = List.<ClassMember>of(new ClassMember.Single(literal.codePoint()));
            return character(set, new CharacterClass(asClass, literal.negated(), literal.casing()));
        }
        return character(set, (CharacterClass) set);
    }

    /** JavaScript folds case in its own way, so the letters for which case matters are listed. */
    private static String character(CharacterSet set, CharacterClass written) {
        String exact = written.members().stream().map(BrowserRegexp::member).collect(joining("|"));
        String source = written.negated() ? "(?!" + exact + ")[^]" : exact;
        if (written.casing() == Casing.EXACT) {
            return source;
        }
        IntPredicate wanted = set.toPredicate();
        IntPredicate asWritten = new CharacterClass(written.members(), written.negated(), Casing.EXACT).toPredicate();
        var added = new ArrayList<Integer>();
        var removed = new ArrayList<Integer>();
        for (int codePoint : Cased.CODE_POINTS) {
            if (wanted.test(codePoint) != asWritten.test(codePoint)) {
                (wanted.test(codePoint) ? added : removed).add(codePoint);
            }
        }
        return (removed.isEmpty() ? source : "(?!" + oneOf(removed.stream()) + ")(?:" + source + ")")
                + (added.isEmpty() ? "" : "|" + oneOf(added.stream()));
    }

    private static String member(ClassMember member) {
        if (member instanceof ClassMember.Shorthand shorthand) {
            return (shorthand.negated() ? "[^" : "[") + members(shorthand.category(), shorthand.ascii()) + "]";
        }
        return member instanceof ClassMember.Range range
                ? "[" + escape(range.first()) + "-" + escape(range.last()) + "]"
                : escape(((ClassMember.Single) member).codePoint());
    }

    private static String members(Category category, boolean ascii) {
        return switch (category) {
            case DIGIT -> ascii ? "0-9" : "\\p{Nd}";
            case SPACE -> ascii ? " \\t-\\r" : "\\p{White_Space}\\x1c-\\x1f";
            case WORD -> ascii ? "\\w" : "\\p{L}\\p{N}_";
        };
    }

    private static String oneOf(Stream<Integer> codePoints) {
        return codePoints.map(BrowserRegexp::escape).collect(joining("", "[", "]"));
    }

    private static String escape(int codePoint) {
        return codePoint < 128 && Character.isLetterOrDigit(codePoint)
                ? Character.toString(codePoint)
                : "\\u{" + Integer.toHexString(codePoint) + "}";
    }
}
