package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.builtins.Loop;
import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyIterable;
import dev.appfeed.internal.jinja.python.PyIterator;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyTuple;
import dev.appfeed.internal.jinja.python.PyUnknown;
import dev.appfeed.internal.jinja.syntax.Expression;
import dev.appfeed.internal.jinja.syntax.Statement;
import dev.appfeed.internal.jinja.syntax.Target;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Runs one {@code for} statement, and again for each call that a recursive one makes. */
final class LoopRunner {
    private static final int BODY = 0;
    private static final int OTHERWISE = 1;

    private final Run run;
    private final Interpreter interpreter;
    private final Statement.For statement;
    private final Scope scope;

    LoopRunner(Run run, Interpreter interpreter, Statement.For statement, Scope scope) {
        this.run = run;
        this.interpreter = interpreter;
        this.statement = statement;
        this.scope = scope;
    }

    void runInto(Output out) {
        PyObject items = switch (run.forcedArm(statement)) {
            case BODY -> new PyTuple(List.of(PyUnknown.VALUE));
            case OTHERWISE -> new PyTuple(List.of());
            default -> interpreter.evaluator().evaluateOrUnknown(statement.items(), scope);
        };
        if (statement.recursive()) {
            out.printBlock(capture(items, 0), statement.span());
        } else {
            iterate(items, 0, out);
        }
    }

    private PyObject capture(PyObject items, int depth) {
        return interpreter.capture(out -> iterate(items, depth, out));
    }

    private void iterate(PyObject items, int depth, Output out) {
        boolean empty = true;
        try {
            UnaryOperator<PyObject> recursion =
                    statement.recursive() ? inner -> run.budget().nested(() -> capture(inner, depth + 1)) : null;
            Loop loop =
                    new Loop(filtered(PyIterable.from(PyUnknown.requireKnown(items))), depth, recursion, run.budget());
            for (PyObject item = loop.advance(); item != null; item = loop.advance()) {
                empty = false;
                Scope inner = scopeFor(item);
                inner.bind(Statement.For.LOOP, loop);
                interpreter.executeScope(statement.body(), inner, out);
            }
        } catch (PyError error) {
            run.report(error, statement.items().span());
        }
        run.noteArm(statement, empty ? OTHERWISE : BODY);
        if (empty) {
            interpreter.executeScope(statement.otherwise(), scope.inner(), out);
        }
    }

    private Scope scopeFor(PyObject item) {
        Scope inner = scope.inner();
        interpreter.assign(statement.target(), item, statement, inner);
        return inner;
    }

    private PyIterable filtered(PyIterable items) {
        Expression filter = statement.filter();
        if (filter == null || run.forcedArm(statement) == BODY) {
            return items;
        }
        Predicate<PyObject> passes = item -> {
            PyObject verdict = interpreter.evaluator().evaluateOrUnknown(filter, scopeFor(item));
            return verdict != PyUnknown.VALUE && verdict.isTrue();
        };
        Budget budget = run.budget();
        return new PyIterator(
                () -> items.iterate(budget)
                        .map(item -> repacked(statement.target(), item))
                        .filter(passes),
                budget);
    }

    /** A filtered loop unpacks each item and passes on a tuple of the parts, which {@code loop.nextitem} shows. */
    private PyObject repacked(Target target, PyObject item) {
        if (!(target instanceof Target.Unpacking unpacking)) {
            return item;
        }
        List<PyObject> parts = PyIterable.unpack(item, unpacking.parts().size(), run.budget());
        for (int i = 0; i < parts.size(); i++) {
            parts.set(i, repacked(unpacking.parts().get(i), parts.get(i)));
        }
        return new PyTuple(parts);
    }
}
