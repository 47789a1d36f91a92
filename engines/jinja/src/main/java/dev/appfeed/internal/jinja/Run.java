package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.builtins.Globals;
import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyUndefined;
import dev.appfeed.internal.jinja.python.PyUnknown;
import dev.appfeed.internal.jinja.syntax.Expression;
import dev.appfeed.internal.jinja.syntax.Node;
import dev.appfeed.internal.jinja.syntax.Span;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one rendering that statements and expressions share. */
final class Run {
    /** Unwinds a rendering that has hit a limit. */
    private static final class Halt extends RuntimeException {
        Halt() {
            super(null, null, false, false);
        }
    }

    /** Throwing is slow, so a failure counts for many steps. */
    private static final int STEPS_PER_FAILURE = 50;

    /** Bounds the work of callers, which compare each error with the whole output. */
    private static final int MAX_ERRORS = 1000;

    private final Program program;
    private final Map<String, Value> variables;
    private final Map<Integer, Integer> forcedArms;
    private final Budget budget;
    private final Set<TemplateError> errors = new LinkedHashSet<>();
    private final Set<Piece.Literal> captured = new LinkedHashSet<>();
    private final Set<ArmRef> armsTaken = new LinkedHashSet<>();

    Run(Program program, Map<String, Value> variables, Map<Integer, Integer> forcedArms, Budget budget) {
        this.program = program;
        this.variables = variables;
        this.forcedArms = forcedArms;
        this.budget = budget;
    }

    Evaluation render() {
        Output.Pieces output = new Output.Pieces(budget);
        List<Piece> pieces;
        try {
            new Interpreter(this).execute(program.body(), Scope.topLevel(), output);
            pieces = output.pieces();
        } catch (Halt halt) {
            pieces = List.of();
        }
        return new Evaluation(
                pieces, List.copyOf(captured), Collections.unmodifiableSet(armsTaken), List.copyOf(errors));
    }

    Program program() {
        return program;
    }

    Budget budget() {
        return budget;
    }

    PyObject read(Expression.Name name, Scope scope) {
        if (program.names().rejects(name)) {
            return PyUnknown.VALUE;
        }
        PyObject value = scope.find(name.name());
        if (value == null && !program.names().isClaimed(name)) {
            value = readOutside(name.name(), scope);
        }
        return value == null ? PyUndefined.VALUE : value;
    }

    private @Nullable PyObject readOutside(String name, Scope scope) {
        PyObject inContext = scope.findInContext(name);
        if (inContext != null) {
            return inContext;
        }
        Value variable = variables.get(name);
        return variable == null ? Globals.find(name) : Values.toPython(variable);
    }

    /**
     * Picks an arm and notes it: the forced one, else the first whose condition holds, else the last. A condition that
     * fails picks the last too.
     */
    int chooseArm(Node branch, int armCount, IntPredicate holds) {
        int arm = forcedArm(branch);
        if (arm < 0 || arm >= armCount) {
            arm = firstThatHolds(branch, armCount - 1, holds);
        }
        noteArm(branch, arm);
        return arm;
    }

    /** The arm that a branch must take, or -1. */
    int forcedArm(Node branch) {
        return forcedArms.getOrDefault(program.branches().idOf(branch), -1);
    }

    void noteArm(Node branch, int arm) {
        armsTaken.add(new ArmRef(program.branches().idOf(branch), arm));
    }

    /** Notes a tag that printed text into a macro's or a block's result. */
    void noteCaptured(Span tag) {
        captured.add(new Piece.Literal(tag.start(), tag.end()));
    }

    private int firstThatHolds(Node branch, int conditionCount, IntPredicate holds) {
        try {
            int arm = 0;
            while (arm < conditionCount && !holds.test(arm)) {
                arm++;
            }
            return arm;
        } catch (PyError error) {
            report(error, branch.span());
            return conditionCount;
        }
    }

    /** Computes a value. If that fails, reports the error and returns the unknown value. */
    PyObject attempt(Span span, Supplier<PyObject> work) {
        try {
            return work.get();
        } catch (PyError error) {
            report(error, span);
            return PyUnknown.VALUE;
        }
    }

    /** Records the error unless it only follows from another, and ends the rendering if it is a limit. */
    void report(PyError error, Span span) {
        TemplateError.Kind kind = switch (error.category()) {
            case TYPE -> TemplateError.Kind.TYPE;
            case VALUE -> TemplateError.Kind.VALUE;
            case UNSUPPORTED -> TemplateError.Kind.UNSUPPORTED;
            case LIMIT -> TemplateError.Kind.LIMIT;
            case UNKNOWN -> null;
        };
        if (kind != null) {
            errors.add(TemplateError.at(span, kind, error.reason(), error.hint()));
        }
        if (kind == TemplateError.Kind.LIMIT) {
            throw new Halt();
        }
        if (errors.size() >= MAX_ERRORS) {
            report(PyError.limit("rendering meets more errors than the limit of " + MAX_ERRORS), span);
        }
        try {
            budget.spend(STEPS_PER_FAILURE);
        } catch (PyError limit) {
            report(limit, span);
        }
    }
}
