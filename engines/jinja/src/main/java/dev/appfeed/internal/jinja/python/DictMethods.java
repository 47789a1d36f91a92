package dev.appfeed.internal.jinja.python;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods of dicts. As in Jinja2, they hide keys of the same name from the dot. */
final class DictMethods {
    private static final Set<String> NAMES = Set.of(
            "clear", "copy", "fromkeys", "get", "items", "keys", "pop", "popitem", "setdefault", "update", "values");

    private DictMethods() {}

    static @Nullable PyObject find(PyDict dict, String name) {
        return NAMES.contains(name) ? new PyFunction(name, call -> invoke(dict, call)) : null;
    }

    private static PyObject invoke(PyDict dict, Call call) {
        return switch (call.name()) {
            case "keys" -> view(dict, DictView.Part.KEYS, call);
            case "values" -> view(dict, DictView.Part.VALUES, call);
            case "items" -> view(dict, DictView.Part.ITEMS, call);
            case "get" -> get(dict, call.bindPositional(1, 2), call.budget());
            case "pop" -> pop(dict, call.bindPositional(1, 2), call.budget());
            case "setdefault" -> {
                Arguments arguments = call.bindPositional(1, 2);
                PyObject value = get(dict, arguments, call.budget());
                dict.put(arguments.get(0), value, call.budget());
                yield value;
            }
            case "copy" -> {
                call.requireNoArguments();
                yield new PyDict().update(new Call("copy", List.of(dict), Map.of(), call.budget()));
            }
            case "update" -> {
                dict.update(call);
                yield PyNone.NONE;
            }
            case "clear" -> {
                call.requireNoArguments();
                dict.clear();
                yield PyNone.NONE;
            }
            default -> throw PyFunction.unsupportedMethod(call.name(), dict);
        };
    }

    private static DictView view(PyDict dict, DictView.Part part, Call call) {
        call.requireNoArguments();
        return dict.view(part);
    }

    private static PyObject get(PyDict dict, Arguments arguments, Budget budget) {
        return Objects.requireNonNullElse(dict.get(arguments.get(0), budget), arguments.get(1));
    }

    private static PyObject pop(PyDict dict, Arguments arguments, Budget budget) {
        PyObject removed = dict.remove(arguments.get(0), budget);
        if (removed == null && !arguments.isGiven(1)) {
            throw PyError.value("the dict has no such key to pop").withHint("give a fallback: `pop(key, none)`");
        }
        return Objects.requireNonNullElse(removed, arguments.get(1));
    }
}
