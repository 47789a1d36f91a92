package dev.appfeed.internal.jinja.syntax;

import dev.appfeed.internal.jinja.python.Comparison;
import dev.appfeed.internal.jinja.python.Operator;
import dev.appfeed.internal.jinja.python.PyObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the syntax tree that evaluates to a value. */
public sealed interface Expression extends Node {
    @Override
    default List<Node> children() {
        return List.of();
    }

    default Expression withoutParentheses() {
        return this;
    }

    record Constant(Span span, PyObject value) implements Expression {}

    record Name(Span span, String name) implements Expression {}

    /** The text of a filter or set block, as the input of its filters. */
    record BodyText(Span span) implements Expression {}

    record Parenthesized(Span span, Expression inner) implements Expression {
        @Override
        public List<Node> children() {
            return List.of(inner);
        }

        @Override
        public Expression withoutParentheses() {
            return inner.withoutParentheses();
        }
    }

    record ListOf(Span span, List<Expression> items) implements Expression {
        @Override
        public List<Node> children() {
            return List.copyOf(items);
        }
    }

    /** Items and their commas; any parentheses are a node around this one. */
    record TupleOf(Span span, List<Expression> items) implements Expression {
        @Override
        public List<Node> children() {
            return List.copyOf(items);
        }
    }

    record DictOf(Span span, List<Expression> keysAndValues) implements Expression {
        @Override
        public List<Node> children() {
            return List.copyOf(keysAndValues);
        }
    }

    record Attribute(Span span, Expression owner, String name) implements Expression {
        @Override
        public List<Node> children() {
            return List.of(owner);
        }
    }

    record Item(Span span, Expression owner, Expression key) implements Expression {
        @Override
        public List<Node> children() {
            return List.of(owner, key);
        }
    }

    record Sliced(
            Span span,
            Expression owner,
            @Nullable Expression start,
            @Nullable Expression stop,
            @Nullable Expression step)
            implements Expression {
        @Override
        public List<Node> children() {
            return Children.of(owner).and(start).and(stop).and(step).list();
        }
    }

    record Invocation(Span span, Expression callee, List<Argument> arguments) implements Expression {
        @Override
        public List<Node> children() {
            return Children.of(callee).and(Argument.values(arguments)).list();
        }
    }

    record Filter(Span span, Expression input, Name name, List<Argument> arguments) implements Expression {
        @Override
        public List<Node> children() {
            return Children.of(input).and(Argument.values(arguments)).list();
        }
    }

    record Test(Span span, Expression input, boolean negated, Name name, List<Argument> arguments)
            implements Expression {
        @Override
        public List<Node> children() {
            return Children.of(input).and(Argument.values(arguments)).list();
        }
    }

    record Signed(Span span, boolean minus, Expression operand) implements Expression {
        @Override
        public List<Node> children() {
            return List.of(operand);
        }
    }

    record Arithmetic(Span span, Expression left, Operator operator, Expression right) implements Expression {
        @Override
        public List<Node> children() {
            return List.of(left, right);
        }
    }

    record Concatenation(Span span, List<Expression> parts) implements Expression {
        @Override
        public List<Node> children() {
            return List.copyOf(parts);
        }
    }

    /** A chain of comparisons, with one operator between each two operands. */
    record Compared(Span span, List<Expression> operands, List<Comparison> operators) implements Expression {
        @Override
        public List<Node> children() {
            return List.copyOf(operands);
        }
    }

    record Not(Span span, Expression operand) implements Expression {
        @Override
        public List<Node> children() {
            return List.of(operand);
        }
    }

    record Logical(Span span, Expression left, boolean isAnd, Expression right) implements Expression {
        @Override
        public List<Node> children() {
            return List.of(left, right);
        }
    }

    /** An inline if. Each clause runs from its keyword; an unwritten else has the span of the if clause. */
    record Conditional(
            Span span,
            Expression then,
            Span ifClause,
            Expression condition,
            Span elseClause,
            @Nullable Expression otherwise)
            implements Expression {
        @Override
        public List<Node> children() {
            return Children.of(then).and(condition).and(otherwise).list();
        }
    }
}
