package dev.appfeed.internal.jinja.python;

import java.util.function.Function;

/** A built-in function, or a method bound to its receiver. */
public record PyFunction(String name, Function<Call, PyObject> body) implements PyCallable {
    static PyError unsupportedMethod(String name, PyObject receiver) {
        return PyError.unsupported("`" + name + "` of " + receiver.typeName());
    }

    @Override
    public String typeName() {
        return "a function";
    }

    @Override
    public PyObject call(Call call) {
        return body.apply(call.named(name));
    }
}
