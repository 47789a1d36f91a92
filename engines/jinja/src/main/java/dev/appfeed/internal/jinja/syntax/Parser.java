package dev.appfeed.internal.jinja.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Parses Jinja2's statements. */
public final class Parser {
    private static final List<String> ENCLOSING_TAGS =
            List.of("autoescape", "block", "call", "filter", "for", "if", "macro", "raw", "set", "with");
    private static final List<String> SINGLE_TAGS =
            List.of("elif", "else", "extends", "from", "import", "include", "print");

    /** Python compiles each elif by recursion. */
    private static final int MAX_ARMS = 500;

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final BindingParser bindings;
    private final OpenTags open = new OpenTags();
    private final Set<String> blockNames = new HashSet<>();
    private final List<Statement.UnknownTag> unknownTags = new ArrayList<>();

    /** Where the tag that is being read starts. */
    private Span tagStart = new Span(0, 0);

    public Parser(String source) {
        this.tokens = new Tokens(source);
        this.expressions = new ExpressionParser(tokens);
        this.bindings = new BindingParser(tokens, expressions, open);
    }

    public static List<String> tagNames() {
        return Stream.of(ENCLOSING_TAGS.stream(), ENCLOSING_TAGS.stream().map(tag -> "end" + tag), SINGLE_TAGS.stream())
                .flatMap(names -> names)
                .sorted()
                .toList();
    }

    /**
     * Reads the whole source.
     *
     * @throws ParseError at the first error
     */
    public List<Statement> parse() {
        return statementsUntil(List.of());
    }

    /** The unknown tags met so far. One of them is often the cause of a parse error. */
    public List<Statement.UnknownTag> unknownTags() {
        return List.copyOf(unknownTags);
    }

    /** Stops before the name of a tag that is one of {@code ends}. */
    private List<Statement> statementsUntil(List<String> ends) {
        List<Statement> statements = new ArrayList<>();
        while (!tokens.at(Token.Type.END)) {
            Token token = tokens.take();
            if (token.type() == Token.Type.LITERAL_TEXT) {
                statements.add(new Statement.Verbatim(token.span()));
            } else if (token.is("{{")) {
                Expression value = expressions.expressions();
                tokens.expect("}}");
                statements.add(new Statement.Print(tokens.since(token.span()), value));
            } else {
                tagStart = token.span();
                if (ends.contains(tokens.current().text())) {
                    return statements;
                }
                statements.addAll(tag(tokens.expectName()));
            }
        }
        open.requireNone();
        return statements;
    }

    private List<? extends Statement> tag(Token name) {
        if (name.is("print")) {
            return print();
        }
        return List.of(
                switch (name.text()) {
                    case "if" -> conditional();
                    case "for" -> loop();
                    case "set" -> assignment();
                    case "with" -> with();
                    case "macro" -> macro();
                    case "call" -> callBlock();
                    case "filter" -> filterBlock();
                    case "block" -> block();
                    case "autoescape" -> autoescape();
                    case "include", "import", "from", "extends" -> otherFile(name.text());
                    case "raw" -> throw tokens.unexpected("`%}` with no `+`");
                    default -> unknown(name);
                });
    }

    private Statement conditional() {
        List<Statement.If.Clause> arms = new ArrayList<>();
        do {
            Expression condition = expressions.unconditional();
            Span tag = endOpeningTag();
            if (arms.size() == MAX_ARMS) {
                throw ParseError.limit(tag, "this `if` has more arms", MAX_ARMS);
            }
            Span ifTag = arms.isEmpty() ? tag : arms.get(0).tag();
            arms.add(new Statement.If.Clause(tag, condition, body("if", ifTag, "elif", "else")));
        } while (tokens.skip("elif"));
        Span ifTag = arms.get(0).tag();
        if (tokens.skip("else")) {
            if (tokens.at("if")) {
                throw new ParseError(tokens.current().span(), "`else` takes no condition", "write `elif`");
            }
            arms.add(new Statement.If.Clause(endOpeningTag(), null, body("if", ifTag)));
        } else {
            arms.add(new Statement.If.Clause(ifTag, null, List.of()));
        }
        closingTag();
        return new Statement.If(ifTag, arms);
    }

    private Statement loop() {
        open.push("for", tagStart);
        Target target = bindings.target();
        open.pop();
        tokens.expect("in");
        Expression items = expressions.unconditional();
        Expression filter = tokens.skip("if") ? expressions.expression() : null;
        boolean recursive = tokens.skip("recursive");
        Span tag = endOpeningTag();
        List<Statement> body = body("for", tag, "else");
        List<Statement> otherwise = List.of();
        if (tokens.skip("else")) {
            endOpeningTag();
            otherwise = body("for", tag);
        }
        closingTag();
        return new Statement.For(tag, target, items, filter, recursive, body, otherwise);
    }

    private Statement assignment() {
        Target target = bindings.targetOrField();
        if (tokens.skip("=")) {
            Expression value = expressions.expressions();
            return new Statement.Assign(endTag(), target, value);
        }
        if (!tokens.at("|") && !tokens.at(":") && !tokens.at("%}")) {
            throw tokens.unexpected("`=`");
        }
        Expression filters = expressions.blockFilters(false);
        Span tag = endOpeningTag();
        return new Statement.AssignBlock(tag, target, filters, closedBody("set", tag));
    }

    private Statement with() {
        List<Statement.Assign> assignments = new ArrayList<>();
        while (!tokens.at("%}")) {
            if (!assignments.isEmpty()) {
                tokens.expect(",");
            }
            Span start = tokens.current().span();
            Target target = bindings.target();
            tokens.expect("=");
            Expression value = expressions.expression();
            assignments.add(new Statement.Assign(tokens.since(start), target, value));
        }
        Span tag = endTag();
        return new Statement.With(tag, assignments, closedBody("with", tag));
    }

    private Statement macro() {
        String name = bindings.name();
        List<Routine.Parameter> parameters = bindings.parameters();
        Span tag = endOpeningTag();
        return new Statement.Macro(tag, name, Routine.of(parameters, closedBody("macro", tag)));
    }

    private Statement callBlock() {
        List<Routine.Parameter> parameters = tokens.at("(") ? bindings.parameters() : List.of();
        Expression called = expressions.expression();
        if (!(called.withoutParentheses() instanceof Expression.Invocation call)) {
            throw new ParseError(called.span(), "`call` needs a call of a macro", "add `()` after the macro's name");
        }
        Span tag = endOpeningTag();
        return new Statement.CallBlock(tag, call, Routine.of(parameters, closedBody("call", tag)));
    }

    private Statement filterBlock() {
        Expression filters = expressions.blockFilters(true);
        Span tag = endOpeningTag();
        return new Statement.FilterBlock(tag, filters, closedBody("filter", tag));
    }

    private Statement block() {
        Token name = tokens.expectName();
        if (!blockNames.add(name.text())) {
            throw new ParseError(name.span(), "there are two blocks named `" + name.text() + "`", "rename one");
        }
        boolean scoped = tokens.skip("scoped");
        boolean required = tokens.skip("required");
        Span tag = endOpeningTag();
        List<Statement> body = body("block", tag);
        tokens.take();
        tokens.skip(name.text());
        endTag();
        return new Statement.Block(tag, scoped, required, body);
    }

    /** Parses {@code autoescape}. With escaping off, which is the default, the tag only opens a scope. */
    private Statement autoescape() {
        Expression setting = expressions.expression();
        Span tag = endOpeningTag();
        if (!(setting instanceof Expression.Constant constant)
                || constant.value().isTrue()) {
            throw ParseError.unsupported(tag, "autoescaping", "escape single values with `| escape`");
        }
        return new Statement.With(tag, List.of(), closedBody("autoescape", tag));
    }

    private List<Statement.Print> print() {
        List<Expression> values = new ArrayList<>();
        do {
            values.add(expressions.expression());
        } while (tokens.skip(","));
        Span tag = endTag();
        return values.stream().map(value -> new Statement.Print(tag, value)).toList();
    }

    private Statement otherFile(String tag) {
        Expression file = expressions.expression();
        List<String> names = bindings.importedNames(tag);
        return new Statement.OtherFile(endTag(), tag, file, names);
    }

    private Statement unknown(Token name) {
        boolean closes = name.text().startsWith("end")
                && ENCLOSING_TAGS.contains(name.text().substring(3));
        if (closes || name.is("elif") || name.is("else")) {
            throw open.misplaced(name);
        }
        Statement.UnknownTag tag = new Statement.UnknownTag(name.span(), name.text());
        unknownTags.add(tag);
        while (!tokens.skip("%}")) {
            tokens.take();
        }
        return tag;
    }

    /** Reads up to the name of the closing tag, or of one of {@code dividers}. */
    private List<Statement> body(String name, Span tag, String... dividers) {
        List<String> ends = new ArrayList<>(List.of(dividers));
        ends.add("end" + name);
        tokens.enter();
        open.push(name, tag);
        List<Statement> body = statementsUntil(ends);
        open.pop();
        tokens.leave();
        return body;
    }

    private List<Statement> closedBody(String name, Span tag) {
        List<Statement> body = body(name, tag);
        closingTag();
        return body;
    }

    private void closingTag() {
        tokens.take();
        endTag();
    }

    private Span endOpeningTag() {
        tokens.skip(":");
        return endTag();
    }

    private Span endTag() {
        tokens.expect("%}");
        return tokens.since(tagStart);
    }
}
