package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.Flags.Flag;
import dev.appfeed.internal.regex.Node.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parses the structure of a Python 3.11 pattern: alternations, sequences, repeats and groups. */
final class PythonParser {
    /** Keeps every recursion over the tree shallow. Python's own limit is its call stack. */
    static final int MAX_NESTING = 100;

    private final Cursor cursor;
    private final Groups groups = new Groups();
    private Flags flags = Flags.NONE;
    private int nesting;
    private boolean globalFlagsAllowed = true;

    private PythonParser(String pattern) {
        cursor = new Cursor(pattern);
    }

    static SyntaxTree parse(String pattern) throws RegexpException {
        return new PythonParser(pattern).wholePattern();
    }

    private SyntaxTree wholePattern() throws RegexpException {
        Node root = alternation();
        if (cursor.peek() != Cursor.END) {
            throw new RegexpException("this ) closes no group", cursor.offset(), "write \\) for a parenthesis");
        }
        return groups.finish(LeadingClassCheck.addTo(root, flags.has(Flag.ASCII)));
    }

    private Sequence alternation() throws RegexpException {
        List<Sequence> branches = new ArrayList<>();
        do {
            branches.add(sequence());
            globalFlagsAllowed = false;
        } while (cursor.take("|"));
        return Branches.join(branches);
    }

    private Sequence sequence() throws RegexpException {
        List<Node> items = new ArrayList<>();
        for (skipComments(); !atEndOfSequence(); skipComments()) {
            int start = cursor.offset();
            Optional<Quantifier> quantifier = QuantifierParser.parse(cursor);
            if (quantifier.isPresent()) {
                repeatLast(items, quantifier.get(), start);
            } else {
                atom().ifPresent(items::add);
            }
            globalFlagsAllowed &= items.isEmpty();
        }
        // A plain group matters only as the target of a quantifier.
        return new Sequence(items.stream()
                .flatMap(item -> (item instanceof Sequence group ? group.items() : List.of(item)).stream())
                .toList());
    }

    private boolean atEndOfSequence() {
        int next = cursor.peek();
        return next == Cursor.END || next == '|' || next == ')';
    }

    private void skipComments() throws RegexpException {
        boolean verbose = flags.has(Flag.VERBOSE);
        while (true) {
            int start = cursor.offset();
            if (verbose && Category.SPACE.contains(cursor.peek(), true)) {
                cursor.take();
            } else if (verbose && cursor.take("#")) {
                cursor.skipPast('\n');
            } else if (!cursor.take("(?#")) {
                return;
            } else if (!cursor.skipPast(')')) {
                throw new RegexpException("the comment has no closing )", start);
            }
        }
    }

    private void repeatLast(List<Node> items, Quantifier quantifier, int start) throws RegexpException {
        int last = items.size() - 1;
        String spelling = cursor.textFrom(start);
        if (last < 0 || items.get(last) instanceof Node.At) {
            throw new RegexpException(
                    "the quantifier " + spelling + " has nothing to repeat",
                    start,
                    "write \\" + spelling.charAt(0) + " for the character itself");
        }
        if (items.get(last) instanceof Node.Repeat) {
            throw new RegexpException(
                    "the quantifier " + spelling + " follows another",
                    start,
                    "put the first repeat in a group: (?:...)" + spelling);
        }
        if (flags.has(Flag.TEMPLATE)) {
            throw new RegexpException("the flag t forbids repeats", start);
        }
        items.set(last, new Node.Repeat(items.get(last), quantifier));
    }

    /** Empty for global flags, which match nothing. */
    private Optional<Node> atom() throws RegexpException {
        int start = cursor.offset();
        int codePoint = cursor.take();
        if (codePoint == '(') {
            return group(start);
        }
        boolean multiline = flags.has(Flag.MULTILINE);
        return Optional.of(
                switch (codePoint) {
                    case '^' -> new Node.At(multiline ? Anchor.LINE_START : Anchor.FIRST_LINE_START);
                    case '$' -> new Node.At(multiline ? Anchor.LINE_END : Anchor.LAST_LINE_END);
                    case '.' -> new Node.OneOf(new CharacterSet.Dot(flags.has(Flag.DOT_ALL)));
                    case '[' -> new Node.OneOf(new ClassParser(cursor, flags).parse());
                    case '\\' -> new EscapeParser(cursor, flags).outsideClass(groups);
                    default -> new Node.OneOf(new CharacterSet.Literal(codePoint, false, flags.casing()));
                });
    }

    private Optional<Node> group(int start) throws RegexpException {
        if (!cursor.take("?")) {
            return Optional.of(capture(groups.open(), start));
        }
        int next = cursor.peek();
        boolean startsFlags = next == '-' || (next != 'P' && Character.isLetter(next));
        return startsFlags ? flagGroup(start) : Optional.of(extension(start));
    }

    private Node extension(int start) throws RegexpException {
        if (cursor.take(":")) {
            return body(start);
        } else if (cursor.take(">")) {
            return new Node.Atomic(body(start));
        } else if (cursor.take("=")) {
            return new Node.Lookaround(body(start), 0, false);
        } else if (cursor.take("!")) {
            return new Node.Lookaround(body(start), 0, true);
        } else if (cursor.take("<=")) {
            return lookbehind(start, false);
        } else if (cursor.take("<!")) {
            return lookbehind(start, true);
        } else if (cursor.take("(")) {
            return conditional(start);
        } else if (cursor.take("P<")) {
            int nameStart = cursor.offset();
            return capture(groups.open(cursor.takeName('>', "group name"), nameStart), start);
        } else if (cursor.take("P=")) {
            int nameStart = cursor.offset();
            int group = groups.numberOf(cursor.takeName(')', "group name"), nameStart);
            return groups.backreference(group, flags.casing(), nameStart);
        }
        int kind = cursor.take();
        String hint = kind == '<' || kind == '\'' ? "Python spells a named group (?P<name>...)" : null;
        throw new RegexpException("unknown kind of group " + cursor.textFrom(start), start, hint);
    }

    private Optional<Node> flagGroup(int start) throws RegexpException {
        Flags outer = flags;
        FlagParser.Change change = FlagParser.parse(cursor, outer);
        flags = change.flags();
        if (!change.global()) {
            Node scope = new Node.FlagScope(body(start));
            flags = outer;
            return Optional.of(scope);
        }
        if (!globalFlagsAllowed) {
            String spelling = cursor.textFrom(start);
            throw new RegexpException(
                    "the flags " + spelling + " are not at the start of the pattern",
                    start,
                    "move them to the start, or apply them to a group: " + spelling.replace(")", ":...)"));
        }
        return Optional.empty();
    }

    private Node capture(int group, int start) throws RegexpException {
        return groups.close(group, body(start));
    }

    private Node lookbehind(int start, boolean negated) throws RegexpException {
        groups.enterLookbehind();
        Node body = body(start);
        groups.leaveLookbehind();
        Width width = body.width();
        if (!width.isFixed()) {
            throw new RegexpException(
                    "the look-behind has no fixed length", start, "write one look-behind for each length");
        }
        return new Node.Lookaround(body, width.min(), negated);
    }

    private Node conditional(int start) throws RegexpException {
        int nameStart = cursor.offset();
        int group = groups.condition(cursor.takeName(')', "condition"), nameStart);
        enterGroup(start);
        Node ifCaptured = sequence();
        Node otherwise = cursor.take("|") ? sequence() : new Sequence(List.of());
        if (cursor.peek() == '|') {
            throw new RegexpException("the conditional has more than two branches", cursor.offset());
        }
        leaveGroup(start);
        return new Node.Conditional(group, ifCaptured, otherwise);
    }

    private Sequence body(int start) throws RegexpException {
        enterGroup(start);
        Sequence body = alternation();
        leaveGroup(start);
        return body;
    }

    private void enterGroup(int start) throws RegexpException {
        globalFlagsAllowed = false;
        if (++nesting > MAX_NESTING) {
            throw new RegexpException("groups are nested more than " + MAX_NESTING + " deep", start);
        }
    }

    private void leaveGroup(int start) throws RegexpException {
        if (!cursor.take(")")) {
            throw new RegexpException("the group has no closing )", start, "write \\( for a parenthesis");
        }
        nesting--;
    }
}
