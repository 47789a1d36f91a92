package dev.appfeed.internal.jinja.syntax;

import dev.appfeed.internal.jinja.python.Comparison;
import dev.appfeed.internal.jinja.python.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Jinja2's operators, one method for each level of precedence, loosest first. */
final class ExpressionParser {
    /** A chain such as a + b + c needs no recursion to parse, but does to compile in Python and to evaluate here. */
    private static final int MAX_HEIGHT = 100;

    private static final List<Operator> SUM = List.of(Operator.ADD, Operator.SUBTRACT);
    private static final List<Operator> PRODUCT =
            List.of(Operator.MULTIPLY, Operator.DIVIDE, Operator.FLOOR_DIVIDE, Operator.MODULO);
    private static final List<Operator> POWER = List.of(Operator.POWER);

    private final Tokens tokens;
    private final OperandParser operands;
    private int depth;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
        this.operands = new OperandParser(tokens, this);
    }

    Expression expression() {
        return nested(this::conditional);
    }

    /** One expression, or several with commas. */
    Expression expressions() {
        return nested(() -> tuple(this::conditional));
    }

    /** As {@link #expressions}, where an {@code if} that follows belongs to the tag. */
    Expression unconditional() {
        return nested(() -> tuple(this::or));
    }

    /** What may be the target of an assignment. */
    Expression primaries() {
        return nested(() -> tuple(operands::primary));
    }

    /** The filters of a block; {@code bare} if the first has no bar before it. */
    Expression blockFilters(boolean bare) {
        return nested(() -> {
            Expression input = new Expression.BodyText(tokens.current().span());
            Expression result = bare ? operands.filter(input) : input;
            while (tokens.skip("|")) {
                result = operands.filter(result);
            }
            return result;
        });
    }

    private Expression nested(Supplier<Expression> parser) {
        tokens.enter();
        depth++;
        Expression parsed = parser.get();
        tokens.leave();
        if (--depth == 0) {
            requireHeight(parsed, MAX_HEIGHT);
        }
        return parsed;
    }

    private static void requireHeight(Node node, int allowed) {
        if (allowed == 0) {
            throw ParseError.limit(node.span(), "this expression chains more operations", MAX_HEIGHT);
        }
        for (Node child : node.children()) {
            requireHeight(child, allowed - 1);
        }
    }

    private Expression tuple(Supplier<Expression> item) {
        Expression first = item.get();
        if (!tokens.at(",")) {
            return first;
        }
        List<Expression> items = new ArrayList<>(List.of(first));
        while (tokens.skip(",") && !tokens.at(")") && !tokens.at("}}") && !tokens.at("%}")) {
            items.add(item.get());
        }
        return new Expression.TupleOf(tokens.since(first.span()), items);
    }

    private Expression conditional() {
        Expression result = or();
        while (tokens.at("if")) {
            Span keyword = tokens.take().span();
            Expression condition = or();
            Span ifClause = tokens.since(keyword);
            Span elseStart = tokens.at("else") ? tokens.current().span() : keyword;
            Expression otherwise = tokens.skip("else") ? expression() : null;
            result = new Expression.Conditional(
                    tokens.since(result.span()), result, ifClause, condition, tokens.since(elseStart), otherwise);
        }
        return result;
    }

    private Expression or() {
        Expression left = and();
        while (tokens.skip("or")) {
            Expression right = and();
            left = new Expression.Logical(tokens.since(left.span()), left, false, right);
        }
        return left;
    }

    private Expression and() {
        Expression left = not();
        while (tokens.skip("and")) {
            Expression right = not();
            left = new Expression.Logical(tokens.since(left.span()), left, true, right);
        }
        return left;
    }

    private Expression not() {
        if (!tokens.at("not")) {
            return comparison();
        }
        Span keyword = tokens.take().span();
        Expression operand = nested(this::not);
        return new Expression.Not(tokens.since(keyword), operand);
    }

    private Expression comparison() {
        Expression first = sum();
        List<Expression> compared = new ArrayList<>(List.of(first));
        List<Comparison> operators = new ArrayList<>();
        for (Comparison operator = comparisonAhead(); operator != null; operator = comparisonAhead()) {
            tokens.skip("not");
            tokens.take();
            operators.add(operator);
            compared.add(sum());
        }
        return operators.isEmpty() ? first : new Expression.Compared(tokens.since(first.span()), compared, operators);
    }

    private @Nullable Comparison comparisonAhead() {
        return switch (tokens.current().text()) {
            case "==" -> Comparison.EQUAL;
            case "!=" -> Comparison.NOT_EQUAL;
            case "<" -> Comparison.LESS;
            case "<=" -> Comparison.LESS_OR_EQUAL;
            case ">" -> Comparison.GREATER;
            case ">=" -> Comparison.GREATER_OR_EQUAL;
            case "in" -> Comparison.IN;
            case "not" -> tokens.following().is("in") ? Comparison.NOT_IN : null;
            default -> null;
        };
    }

    private Expression sum() {
        return leftToRight(SUM, this::concatenation);
    }

    private Expression concatenation() {
        Expression first = product();
        List<Expression> parts = new ArrayList<>(List.of(first));
        while (tokens.skip("~")) {
            parts.add(product());
        }
        return parts.size() == 1 ? first : new Expression.Concatenation(tokens.since(first.span()), parts);
    }

    private Expression product() {
        return leftToRight(PRODUCT, this::power);
    }

    /** Unlike Python's, it groups from the left and binds less tightly than a sign. */
    private Expression power() {
        return leftToRight(POWER, () -> operands.withFilters(signed()));
    }

    private Expression signed() {
        if (!tokens.at("-") && !tokens.at("+")) {
            return operands.withPostfixes(operands.primary());
        }
        Token sign = tokens.take();
        Expression operand = nested(this::signed);
        return new Expression.Signed(tokens.since(sign.span()), sign.is("-"), operand);
    }

    private Expression leftToRight(List<Operator> operators, Supplier<Expression> operand) {
        Expression left = operand.get();
        for (Operator operator = skipAny(operators); operator != null; operator = skipAny(operators)) {
            Expression right = operand.get();
            left = new Expression.Arithmetic(tokens.since(left.span()), left, operator, right);
        }
        return left;
    }

    private @Nullable Operator skipAny(List<Operator> operators) {
        for (Operator operator : operators) {
            if (tokens.skip(operator.symbol())) {
                return operator;
            }
        }
        return null;
    }
}
