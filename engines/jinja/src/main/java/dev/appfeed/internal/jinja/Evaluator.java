package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.builtins.Filters;
import dev.appfeed.internal.jinja.builtins.Tests;
import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.Lookup;
import dev.appfeed.internal.jinja.python.Numbers;
import dev.appfeed.internal.jinja.python.Operator;
import dev.appfeed.internal.jinja.python.PyBool;
import dev.appfeed.internal.jinja.python.PyCallable;
import dev.appfeed.internal.jinja.python.PyDict;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyFloat;
import dev.appfeed.internal.jinja.python.PyInt;
import dev.appfeed.internal.jinja.python.PyList;
import dev.appfeed.internal.jinja.python.PyNone;
import dev.appfeed.internal.jinja.python.PyNumber;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyTuple;
import dev.appfeed.internal.jinja.python.PyUndefined;
import dev.appfeed.internal.jinja.python.PyUnknown;
import dev.appfeed.internal.jinja.python.Slice;
import dev.appfeed.internal.jinja.python.TextBuilder;
import dev.appfeed.internal.jinja.syntax.Argument;
import dev.appfeed.internal.jinja.syntax.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions. An error is reported once, at the innermost expression that fails. */
final class Evaluator {
    private final Run run;
    private final Budget budget;

    Evaluator(Run run) {
        this.run = run;
        this.budget = run.budget();
    }

    /**
     * The value, which is never unknown.
     *
     * @throws PyError of the category {@code UNKNOWN} if there is none
     */
    PyObject evaluate(Expression expression, Scope scope) {
        try {
            budget.enter();
            try {
                return withOrigin(PyUnknown.requireKnown(compute(expression, scope)), expression);
            } finally {
                budget.leave();
            }
        } catch (PyError error) {
            run.report(error, expression.span());
            throw PyError.unknown();
        }
    }

    PyObject evaluateOrUnknown(Expression expression, Scope scope) {
        return run.attempt(expression.span(), () -> evaluate(expression, scope));
    }

    private PyObject withOrigin(PyObject value, Expression expression) {
        return value instanceof PyUndefined undefined && undefined.origin() == null
                ? new PyUndefined(excerpt(expression))
                : value;
    }

    private PyObject compute(Expression expression, Scope scope) {
        if (expression instanceof Expression.Constant constant) {
            return constant.value();
        } else if (expression instanceof Expression.Name name) {
            return run.read(name, scope);
        } else if (expression instanceof Expression.BodyText) {
            return scope.bodyText();
        } else if (expression instanceof Expression.Parenthesized group) {
            return evaluate(group.inner(), scope);
        } else if (expression instanceof Expression.ListOf list) {
            return new PyList(evaluateAll(list.items(), scope));
        } else if (expression instanceof Expression.TupleOf tuple) {
            return new PyTuple(evaluateAll(tuple.items(), scope));
        } else if (expression instanceof Expression.DictOf dict) {
            return dict(evaluateAll(dict.keysAndValues(), scope));
        } else if (expression instanceof Expression.Attribute attribute) {
            return Lookup.dot(evaluate(attribute.owner(), scope), attribute.name(), budget);
        } else if (expression instanceof Expression.Item item) {
            return Lookup.brackets(evaluate(item.owner(), scope), evaluate(item.key(), scope), budget);
        } else if (expression instanceof Expression.Sliced sliced) {
            return slice(sliced, scope);
        } else if (expression instanceof Expression.Invocation invocation) {
            return invoke(invocation, Map.of(), scope);
        } else if (expression instanceof Expression.Filter filter) {
            return Filters.apply(
                    evaluate(filter.input(), scope), builtinCall(filter.name(), filter.arguments(), scope));
        } else if (expression instanceof Expression.Test test) {
            PyObject input = evaluate(test.input(), scope);
            return PyBool.of(Tests.apply(input, builtinCall(test.name(), test.arguments(), scope)) != test.negated());
        } else if (expression instanceof Expression.Signed signed) {
            return Numbers.signed(Numbers.require("a sign", evaluate(signed.operand(), scope), budget), signed.minus());
        } else if (expression instanceof Expression.Arithmetic arithmetic) {
            return calculate(arithmetic, scope);
        } else if (expression instanceof Expression.Concatenation concatenation) {
            return concatenate(evaluateAll(concatenation.parts(), scope));
        } else if (expression instanceof Expression.Compared chain) {
            return compare(chain, scope);
        } else if (expression instanceof Expression.Not not) {
            return PyBool.of(!evaluate(not.operand(), scope).isTrue());
        } else if (expression instanceof Expression.Logical logical) {
            PyObject left = evaluate(logical.left(), scope);
            return left.isTrue() == logical.isAnd() ? evaluate(logical.right(), scope) : left;
        }
        return choose((Expression.Conditional) expression, scope);
    }

    private List<PyObject> evaluateAll(List<Expression> expressions, Scope scope) {
        budget.allocateItems(expressions.size());
        List<PyObject> values = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            values.add(evaluate(expression, scope));
        }
        return values;
    }

    private PyObject dict(List<PyObject> keysAndValues) {
        PyDict dict = new PyDict();
        for (int i = 0; i < keysAndValues.size(); i += 2) {
            dict.put(keysAndValues.get(i), keysAndValues.get(i + 1), budget);
        }
        return dict;
    }

    private PyObject concatenate(List<PyObject> parts) {
        TextBuilder text = new TextBuilder(budget);
        parts.forEach(part -> text.append(part.str(budget)));
        return text.build();
    }

    private PyObject slice(Expression.Sliced sliced, Scope scope) {
        PyObject owner = evaluate(sliced.owner(), scope);
        return new Slice(bound(sliced.start(), scope), bound(sliced.stop(), scope), bound(sliced.step(), scope))
                .of(owner, budget);
    }

    private PyObject bound(@Nullable Expression expression, Scope scope) {
        return expression == null ? PyNone.NONE : evaluate(expression, scope);
    }

    private PyObject calculate(Expression.Arithmetic arithmetic, Scope scope) {
        PyObject left = evaluate(arithmetic.left(), scope);
        PyObject right = evaluate(arithmetic.right(), scope);
        // Jinja2 compiles a constant base without parentheses, and Python then applies its minus sign last.
        if (arithmetic.operator() == Operator.POWER
                && (left instanceof PyInt || left instanceof PyFloat)
                && ((PyNumber) left).isNegative()
                && !(arithmetic.left() instanceof Expression.Name)
                && !(arithmetic.right() instanceof Expression.Constant)) {
            throw PyError.unsupported("a computed power of a negative number")
                    .withHint("`set` a name to the base first");
        }
        return arithmetic.operator().apply(left, right, budget);
    }

    private PyObject compare(Expression.Compared chain, Scope scope) {
        PyObject left = evaluate(chain.operands().get(0), scope);
        for (int i = 0; i < chain.operators().size(); i++) {
            PyObject right = evaluate(chain.operands().get(i + 1), scope);
            if (!chain.operators().get(i).holds(left, right, budget)) {
                return PyBool.FALSE;
            }
            left = right;
        }
        return PyBool.TRUE;
    }

    private PyObject choose(Expression.Conditional inline, Scope scope) {
        int arm = run.chooseArm(
                inline, 2, first -> evaluate(inline.condition(), scope).isTrue());
        Expression chosen = arm == 0 ? inline.then() : inline.otherwise();
        return chosen == null ? PyUndefined.VALUE : evaluate(chosen, scope);
    }

    /** Makes a call, with named arguments beyond those that are written. */
    PyObject invoke(Expression.Invocation invocation, Map<String, PyObject> extra, Scope scope) {
        PyObject callee = callee(invocation.callee(), scope);
        String name = excerpt(invocation.callee());
        if (callee instanceof PyUndefined undefined) {
            throw undefined
                    .error()
                    .withHint("a template can call only its macros, methods and Jinja2's few functions;"
                            + " a filter is written `value | name`");
        }
        if (!(callee instanceof PyCallable callable)) {
            throw PyError.type("`" + name + "` is " + callee.typeName() + ", which cannot be called");
        }
        return callable.call(call(name, invocation.arguments(), extra, scope));
    }

    private PyObject callee(Expression expression, Scope scope) {
        if (!(expression instanceof Expression.Attribute method)) {
            return evaluate(expression, scope);
        }
        PyObject owner = evaluate(method.owner(), scope);
        PyObject found = Lookup.dot(owner, method.name(), budget);
        if (found instanceof PyUndefined) {
            PyError error = PyError.type(owner.typeName() + " has no method `" + method.name() + "`");
            throw Filters.NAMES.contains(method.name())
                    ? error.withHint("use the filter: `" + excerpt(method.owner()) + " | " + method.name() + "`")
                    : error;
        }
        return found;
    }

    private Call builtinCall(Expression.Name name, List<Argument> arguments, Scope scope) {
        if (run.program().checks().rejects(name)) {
            throw PyError.unknown();
        }
        return call(name.name(), arguments, Map.of(), scope);
    }

    private Call call(String name, List<Argument> arguments, Map<String, PyObject> extra, Scope scope) {
        CallBuilder call = new CallBuilder(name, extra, budget);
        // Python evaluates a spread list before any named argument, wherever it stands.
        for (boolean named : new boolean[] {false, true}) {
            for (Argument argument : arguments) {
                if (argument.isNamed() == named) {
                    call.add(argument, evaluate(argument.value(), scope));
                }
            }
        }
        return call.build();
    }

    private String excerpt(Expression expression) {
        return expression.span().excerpt(run.program().source());
    }
}
