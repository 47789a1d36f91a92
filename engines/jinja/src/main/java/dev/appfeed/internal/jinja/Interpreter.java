package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.builtins.Namespace;
import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyIterable;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.PyUnknown;
import dev.appfeed.internal.jinja.syntax.Expression;
import dev.appfeed.internal.jinja.syntax.Node;
import dev.appfeed.internal.jinja.syntax.Routine;
import dev.appfeed.internal.jinja.syntax.Statement;
import dev.appfeed.internal.jinja.syntax.Target;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs statements. One that fails is reported, and the next one runs. */
final class Interpreter {
    private final Run run;
    private final Budget budget;
    private final Evaluator evaluator;

    Interpreter(Run run) {
        this.run = run;
        this.budget = run.budget();
        this.evaluator = new Evaluator(run);
    }

    Evaluator evaluator() {
        return evaluator;
    }

    void execute(List<Statement> statements, Scope scope, Output out) {
        for (Statement statement : statements) {
            try {
                budget.enter();
                try {
                    execute(statement, scope, out);
                } finally {
                    budget.leave();
                }
            } catch (PyError error) {
                run.report(error, statement.span());
            }
        }
    }

    /** Runs the whole body of a scope, which ends with it. */
    void executeScope(List<Statement> statements, Scope scope, Output out) {
        execute(statements, scope, out);
        scope.end();
    }

    /** Runs the work, and returns the text that it wrote. */
    PyObject capture(Consumer<Output> work) {
        Output.Captured out = new Output.Captured(run.program().source(), budget);
        work.accept(out);
        return out.value();
    }

    private void execute(Statement statement, Scope scope, Output out) {
        if (statement instanceof Statement.Verbatim) {
            out.literal(statement.span());
        } else if (statement instanceof Statement.Print print) {
            print(print, scope, out);
        } else if (statement instanceof Statement.If branch) {
            branch(branch, scope, out);
        } else if (statement instanceof Statement.For loop) {
            new LoopRunner(run, this, loop, scope).runInto(out);
        } else if (statement instanceof Statement.Assign assignment) {
            assign(assignment.target(), evaluator.evaluateOrUnknown(assignment.value(), scope), assignment, scope);
        } else if (statement instanceof Statement.AssignBlock block) {
            assign(block.target(), filteredBody(block.filters(), block.body(), scope), block, scope);
        } else if (statement instanceof Statement.FilterBlock block) {
            printBlock(block, () -> filteredBody(block.filters(), block.body(), scope), out);
        } else if (statement instanceof Statement.With with) {
            with(with, scope, out);
        } else if (statement instanceof Statement.Macro macro) {
            scope.bind(macro.name(), new Closure(macro.routine(), scope, this));
        } else if (statement instanceof Statement.CallBlock block) {
            Map<String, PyObject> caller = Map.of(Routine.CALLER, new Closure(block.caller(), scope, this));
            printBlock(block, () -> evaluator.invoke(block.call(), caller, scope), out);
        } else if (statement instanceof Statement.Block block) {
            executeScope(block.body(), scope.block(block.scoped()), out);
        } else if (statement instanceof Statement.OtherFile tag) {
            tag.names().forEach(name -> scope.bind(name, PyUnknown.VALUE));
        }
    }

    private void print(Statement.Print print, Scope scope, Output out) {
        Expression expression = print.value();
        Piece.Form form = isCompound(expression) ? Piece.Form.COMPOUND : Piece.Form.OPERAND;
        try {
            PyObject value = evaluator.evaluate(expression, scope);
            if (out instanceof Output.Captured && value instanceof PyStr) {
                run.noteCaptured(print.span());
            }
            out.print(value, print.span(), expression.span(), form);
        } catch (PyError error) {
            run.report(error, expression.span());
            out.print(PyUnknown.VALUE, print.span(), expression.span(), form);
        }
    }

    private static boolean isCompound(Expression expression) {
        return expression instanceof Expression.Arithmetic
                || expression instanceof Expression.Concatenation
                || expression instanceof Expression.Compared
                || expression instanceof Expression.Not
                || expression instanceof Expression.Logical
                || expression instanceof Expression.Conditional
                || expression instanceof Expression.TupleOf;
    }

    private void printBlock(Statement block, Supplier<PyObject> content, Output out) {
        PyObject text = run.attempt(block.span(), () -> {
            PyObject value = PyUnknown.requireKnown(content.get());
            if (!(value instanceof PyStr)) {
                throw PyError.type("this block gives " + value.typeName() + ", but must give text");
            }
            return value;
        });
        out.print(text, block.span(), block.span(), isFixed(block) ? Piece.Form.FIXED_BLOCK : Piece.Form.BLOCK);
    }

    /** Whether the statement writes only the template's own text, and nothing from a value. */
    private static boolean isFixed(Node node) {
        if (node instanceof Statement.Print || node instanceof Statement.CallBlock) {
            return false;
        }
        if (node instanceof Statement.FilterBlock block && hasName(block.filters())) {
            return false;
        }
        return node.children().stream().allMatch(Interpreter::isFixed);
    }

    private static boolean hasName(Node node) {
        return node instanceof Expression.Name || node.children().stream().anyMatch(Interpreter::hasName);
    }

    private void branch(Statement.If branch, Scope scope, Output out) {
        List<Statement.If.Clause> arms = branch.arms();
        int chosen = run.chooseArm(branch, arms.size(), index -> {
            Expression condition = arms.get(index).condition();
            return condition == null || evaluator.evaluate(condition, scope).isTrue();
        });
        execute(arms.get(chosen).body(), scope, out);
    }

    private void with(Statement.With with, Scope scope, Output out) {
        Scope inner = scope.inner();
        for (Statement.Assign binding : with.bindings()) {
            assign(binding.target(), evaluator.evaluateOrUnknown(binding.value(), scope), binding, inner);
        }
        executeScope(with.body(), inner, out);
    }

    /** The filters run last, and see what the body has set. */
    private PyObject filteredBody(Expression filters, List<Statement> body, Scope scope) {
        Scope inner = scope.inner();
        inner.setBodyText(capture(out -> execute(body, inner, out)));
        PyObject value = evaluator.evaluateOrUnknown(filters, inner);
        inner.end();
        return value;
    }

    /** If the value does not fit the target, reports that and binds all of the target's names to unknown. */
    void assign(Target target, PyObject value, Statement statement, Scope scope) {
        try {
            store(target, value, scope);
        } catch (PyError error) {
            run.report(error, statement.span());
            target.names().forEach(name -> scope.bind(name, PyUnknown.VALUE));
        }
    }

    private void store(Target target, PyObject value, Scope scope) {
        if (target instanceof Target.Variable variable) {
            scope.bind(variable.name(), value);
        } else if (target instanceof Target.Unpacking unpacking) {
            List<PyObject> items = PyIterable.unpack(
                    PyUnknown.requireKnown(value), unpacking.parts().size(), budget);
            for (int i = 0; i < items.size(); i++) {
                store(unpacking.parts().get(i), items.get(i), scope);
            }
        } else if (target instanceof Target.Field field) {
            PyObject owner = evaluator.evaluate(field.namespace(), scope);
            if (!(owner instanceof Namespace namespace)) {
                throw PyError.type("only a namespace has attributes that can be set, not " + owner.typeName())
                        .withHint("make one first: `{% set " + field.namespace().name() + " = namespace() %}`");
            }
            namespace.set(field.name(), value);
        }
    }
}
