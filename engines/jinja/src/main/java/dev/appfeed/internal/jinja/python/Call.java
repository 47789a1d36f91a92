package dev.appfeed.internal.jinja.python;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of one call, not yet matched to parameters.
 *
 * @param name the callee as the source names it, for messages
 */
public record Call(String name, List<PyObject> positional, Map<String, PyObject> keywords, Budget budget) {
    Call named(String calleeName) {
        return new Call(calleeName, positional, keywords, budget);
    }

    /** The call that this one passes on: all arguments but the first {@code count}. */
    public Call forward(String calleeName, int count) {
        return new Call(calleeName, positional.subList(count, positional.size()), keywords, budget);
    }

    public String subject() {
        return "`" + name + "`";
    }

    /** Matches the arguments to named parameters, of which the first {@code required} have no default. */
    public Arguments bind(int required, String... parameters) {
        List<String> names = List.of(parameters);
        requireAtMost(names.size());
        List<@Nullable PyObject> slots = new ArrayList<>(positional);
        slots.addAll(Collections.nCopies(names.size() - positional.size(), null));
        keywords.forEach((keyword, value) -> {
            int index = names.indexOf(keyword);
            if (index < 0) {
                throw PyError.type(subject() + " has no argument of that name")
                        .withHint(names.isEmpty() ? "it takes none" : "it takes " + String.join(", ", names));
            }
            if (slots.set(index, value) != null) {
                throw PyError.type(subject() + " is given `" + names.get(index) + "` twice");
            }
        });
        int missing = slots.subList(0, required).indexOf(null);
        if (missing >= 0) {
            throw PyError.type(subject() + " needs the argument `" + names.get(missing) + "`");
        }
        return new Arguments(this, slots);
    }

    /** Matches the arguments to parameters that cannot be named, as in most of Python's own methods. */
    public Arguments bindPositional(int required, int most) {
        if (!keywords.isEmpty()) {
            throw PyError.type(subject() + " takes no named arguments");
        }
        requireAtMost(most);
        if (positional.size() < required) {
            throw PyError.type(subject() + " needs " + arguments(required));
        }
        return new Arguments(this, new ArrayList<@Nullable PyObject>(positional));
    }

    public void requireNoArguments() {
        bindPositional(0, 0);
    }

    public PyObject onlyArgument() {
        return bindPositional(1, 1).get(0);
    }

    private void requireAtMost(int most) {
        if (positional.size() > most) {
            throw PyError.type(subject() + " takes " + (most == 0 ? "no arguments" : "at most " + arguments(most)));
        }
    }

    private static String arguments(int count) {
        return count + (count == 1 ? " argument" : " arguments");
    }
}
