package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.PyCallable;
import dev.appfeed.internal.jinja.python.PyDict;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyNone;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyTuple;
import dev.appfeed.internal.jinja.python.PyUndefined;
import dev.appfeed.internal.jinja.syntax.Routine;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A macro, or the body of a call block, together with the scope that it was written in. */
final class Closure implements PyCallable {
    private final Routine routine;
    private final Scope home;
    private final Interpreter interpreter;

    Closure(Routine routine, Scope home, Interpreter interpreter) {
        this.routine = routine;
        this.home = home;
        this.interpreter = interpreter;
    }

    @Override
    public String typeName() {
        return "a macro";
    }

    @Override
    public PyObject call(Call call) {
        call.budget().spend(routine.parameters().size());
        Scope scope = home.inner();
        Map<String, PyObject> keywords = new LinkedHashMap<>(call.keywords());
        List<Routine.Parameter> omitted = bindParameters(call.positional(), keywords, scope);
        bindImplicit(call, keywords, scope);
        for (Routine.Parameter parameter : omitted) {
            if (parameter.fallback() != null) {
                scope.bind(parameter.name(), interpreter.evaluator().evaluateOrUnknown(parameter.fallback(), scope));
            }
        }
        return call.budget()
                .nested(() -> interpreter.capture(out -> interpreter.executeScope(routine.body(), scope, out)));
    }

    /** Removes the keywords that it uses, and gives the parameters that got no argument. */
    private List<Routine.Parameter> bindParameters(
            List<PyObject> positional, Map<String, PyObject> keywords, Scope scope) {
        List<Routine.Parameter> omitted = new ArrayList<>();
        Iterator<PyObject> given = positional.iterator();
        for (Routine.Parameter parameter : routine.parameters()) {
            PyObject value = given.hasNext() ? given.next() : keywords.remove(parameter.name());
            scope.bind(parameter.name(), value == null ? PyUndefined.VALUE : value);
            if (value == null) {
                omitted.add(parameter);
            }
        }
        return omitted;
    }

    private void bindImplicit(Call call, Map<String, PyObject> keywords, Scope scope) {
        if (routine.implicit().contains(Routine.CALLER)) {
            PyObject caller = keywords.remove(Routine.CALLER);
            scope.bind(Routine.CALLER, caller == null || caller == PyNone.NONE ? PyUndefined.VALUE : caller);
        }
        if (routine.implicit().contains(Routine.KWARGS)) {
            scope.bind(Routine.KWARGS, new PyDict().update(new Call(call.name(), List.of(), keywords, call.budget())));
        } else if (keywords.containsKey(Routine.CALLER)) {
            throw PyError.type(call.subject() + " does not use the body of a call block")
                    .withHint("print it in the macro with `{{ caller() }}`");
        } else if (!keywords.isEmpty()) {
            throw PyError.type(call.subject() + " has no argument of that name, or is given it twice")
                    .withHint(signature());
        }
        List<PyObject> positional = call.positional();
        List<PyObject> surplus =
                positional.subList(Math.min(routine.parameters().size(), positional.size()), positional.size());
        if (routine.implicit().contains(Routine.VARARGS)) {
            scope.bind(Routine.VARARGS, new PyTuple(surplus));
        } else if (!surplus.isEmpty()) {
            throw PyError.type(call.subject() + " is given too many arguments").withHint(signature());
        }
    }

    private String signature() {
        List<String> names =
                routine.parameters().stream().map(Routine.Parameter::name).toList();
        return "it takes " + (names.isEmpty() ? "none" : String.join(", ", names));
    }
}
