package dev.appfeed.internal.jinja.syntax;

import dev.appfeed.internal.jinja.python.PyBool;
import dev.appfeed.internal.jinja.python.PyNone;
import dev.appfeed.internal.jinja.python.PyStr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What stands between operators: a literal or name with its attributes, items, calls, filters and tests. */
final class OperandParser {

    private final Tokens tokens;
    private final ExpressionParser expressions;

    OperandParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    Expression primary() {
        Span start = tokens.current().span();
        return switch (tokens.current().type()) {
            case NAME -> nameOrConstant(tokens.take());
            case INTEGER, FLOAT -> new Expression.Constant(start, Literals.number(tokens.take()));
            case STRING -> adjacentTexts(start);
            default -> bracketed(start);
        };
    }

    static Expression nameOrConstant(Token name) {
        return switch (name.text()) {
            case "true", "True" -> new Expression.Constant(name.span(), PyBool.TRUE);
            case "false", "False" -> new Expression.Constant(name.span(), PyBool.FALSE);
            case "none", "None" -> new Expression.Constant(name.span(), PyNone.NONE);
            default -> new Expression.Name(name.span(), name.text());
        };
    }

    private Expression adjacentTexts(Span start) {
        StringBuilder text = new StringBuilder();
        while (tokens.at(Token.Type.STRING)) {
            text.append(Literals.text(tokens.take()));
        }
        return new Expression.Constant(tokens.since(start), PyStr.of(text.toString()));
    }

    private Expression bracketed(Span start) {
        List<Expression> items = new ArrayList<>();
        if (tokens.skip("(")) {
            Expression inner = tokens.at(")") ? new Expression.TupleOf(start, items) : expressions.expressions();
            tokens.expect(")");
            return new Expression.Parenthesized(tokens.since(start), inner);
        }
        if (tokens.skip("[")) {
            tokens.commaSeparated("]", () -> items.add(expressions.expression()));
            return new Expression.ListOf(tokens.since(start), items);
        }
        if (tokens.at("{") && !tokens.following().is("{")) {
            tokens.take();
            tokens.commaSeparated("}", () -> {
                items.add(expressions.expression());
                tokens.expect(":");
                items.add(expressions.expression());
            });
            return new Expression.DictOf(tokens.since(start), items);
        }
        throw tokens.unexpected("a value");
    }

    Expression withPostfixes(Expression operand) {
        Expression result = operand;
        while (true) {
            if (tokens.skip(".")) {
                result = dotted(result);
            } else if (tokens.skip("[")) {
                result = subscript(result);
            } else if (tokens.at("(")) {
                result = invocation(result);
            } else {
                return result;
            }
        }
    }

    Expression withFilters(Expression operand) {
        Expression result = operand;
        while (true) {
            if (tokens.skip("|")) {
                result = filter(result);
            } else if (tokens.skip("is")) {
                result = test(result);
            } else if (tokens.at("(")) {
                result = invocation(result);
            } else {
                return result;
            }
        }
    }

    private Expression dotted(Expression owner) {
        if (tokens.at(Token.Type.INTEGER)) {
            Expression index = primary();
            return new Expression.Item(tokens.since(owner.span()), owner, index);
        }
        String name = tokens.expectName().text();
        return new Expression.Attribute(tokens.since(owner.span()), owner, name);
    }

    private Expression subscript(Expression owner) {
        Expression first = tokens.at(":") ? null : expressions.expression();
        if (first == null || tokens.at(":")) {
            Expression stop = sliceBound();
            Expression step = sliceBound();
            tokens.expect("]");
            return new Expression.Sliced(tokens.since(owner.span()), owner, first, stop, step);
        }
        List<Expression> keys = new ArrayList<>(List.of(first));
        while (tokens.skip(",")) {
            keys.add(expressions.expression());
        }
        Expression key = keys.size() == 1 ? first : new Expression.TupleOf(tokens.since(first.span()), keys);
        tokens.expect("]");
        return new Expression.Item(tokens.since(owner.span()), owner, key);
    }

    private @Nullable Expression sliceBound() {
        return tokens.skip(":") && !tokens.at(":") && !tokens.at("]") ? expressions.expression() : null;
    }

    private Expression invocation(Expression callee) {
        List<Argument> arguments = arguments();
        return new Expression.Invocation(tokens.since(callee.span()), callee, arguments);
    }

    Expression filter(Expression input) {
        Expression.Name name = dottedName();
        List<Argument> arguments = arguments();
        return new Expression.Filter(tokens.since(input.span()), input, name, arguments);
    }

    private Expression test(Expression input) {
        boolean negated = tokens.skip("not");
        Expression.Name name = dottedName();
        if (tokens.at("is")) {
            throw new ParseError(tokens.current().span(), "tests cannot be chained", "join them with `and`");
        }
        List<Argument> arguments = atBareArgument()
                ? List.of(new Argument(Argument.Style.POSITIONAL, "", withPostfixes(primary())))
                : arguments();
        return new Expression.Test(tokens.since(input.span()), input, negated, name, arguments);
    }

    private boolean atBareArgument() {
        return switch (tokens.current().type()) {
            case NAME -> !tokens.at("else") && !tokens.at("or") && !tokens.at("and");
            case STRING, INTEGER, FLOAT -> true;
            default -> tokens.at("[") || tokens.at("{");
        };
    }

    private Expression.Name dottedName() {
        Token first = tokens.expectName();
        StringBuilder name = new StringBuilder(first.text());
        while (tokens.skip(".")) {
            name.append('.').append(tokens.expectName().text());
        }
        return new Expression.Name(tokens.since(first.span()), name.toString());
    }

    /** The arguments in parentheses, if any follow. */
    private List<Argument> arguments() {
        List<Argument> arguments = new ArrayList<>();
        Set<Argument.Style> styles = new HashSet<>();
        Set<String> keywords = new HashSet<>();
        if (tokens.skip("(")) {
            tokens.commaSeparated(")", () -> {
                Span start = tokens.current().span();
                Argument argument = argument(keywords);
                if (!mayFollow(argument.style(), styles)) {
                    throw new ParseError(
                            tokens.since(start), "this argument is out of order", "put named arguments last");
                }
                styles.add(argument.style());
                arguments.add(argument);
            });
        }
        return arguments;
    }

    private Argument argument(Set<String> keywords) {
        if (tokens.at(Token.Type.NAME) && tokens.following().is("=")) {
            Token keyword = tokens.take();
            if (!keywords.add(keyword.text())) {
                throw new ParseError(keyword.span(), "`" + keyword.text() + "` is given twice", null);
            }
            if (Argument.RESERVED_KEYWORDS.contains(keyword.text())) {
                throw ParseError.unsupported(keyword.span(), "an argument of this name", "choose another name");
            }
            tokens.take();
            return new Argument(Argument.Style.KEYWORD, keyword.text(), expressions.expression());
        }
        Argument.Style style = tokens.skip("*")
                ? Argument.Style.SPREAD_ITEMS
                : tokens.skip("**") ? Argument.Style.SPREAD_KEYWORDS : Argument.Style.POSITIONAL;
        return new Argument(style, "", expressions.expression());
    }

    private static boolean mayFollow(Argument.Style style, Set<Argument.Style> earlier) {
        return !earlier.contains(Argument.Style.SPREAD_KEYWORDS)
                && switch (style) {
                    case POSITIONAL -> earlier.stream().allMatch(style::equals);
                    case SPREAD_ITEMS -> !earlier.contains(style);
                    case KEYWORD, SPREAD_KEYWORDS -> true;
                };
    }
}
