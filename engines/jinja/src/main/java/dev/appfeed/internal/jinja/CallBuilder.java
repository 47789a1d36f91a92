package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.PyDict;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyIterable;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.syntax.Argument;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the values of a call's arguments, spreading those that have stars. */
final class CallBuilder {
    private final String name;
    private final Budget budget;
    private final List<PyObject> positional = new ArrayList<>();
    private final Map<String, PyObject> keywords = new LinkedHashMap<>();
    private final Map<String, PyObject> extra;

    CallBuilder(String name, Map<String, PyObject> extra, Budget budget) {
        this.name = name;
        this.extra = extra;
        this.budget = budget;
    }

    void add(Argument argument, PyObject value) {
        budget.allocateItems(1);
        switch (argument.style()) {
            case POSITIONAL -> positional.add(value);
            case KEYWORD -> addKeyword(argument.keyword(), value);
            case SPREAD_ITEMS -> positional.addAll(PyIterable.collect(value, budget));
            case SPREAD_KEYWORDS -> spreadKeywords(value);
        }
    }

    Call build() {
        extra.forEach(this::addKeyword);
        return new Call(name, positional, keywords, budget);
    }

    private void spreadKeywords(PyObject value) {
        if (!(value instanceof PyDict dict)) {
            throw PyError.expected("`**`", "a dict", value);
        }
        budget.allocateItems(dict.length(budget));
        for (PyDict.Entry entry : dict.entries()) {
            if (!(entry.key() instanceof PyStr keyword)) {
                throw PyError.expected("`**`", "keys of text", entry.key());
            }
            if (Argument.RESERVED_KEYWORDS.contains(keyword.str(budget))) {
                throw PyError.unsupported("an argument with a name that Jinja2 uses itself");
            }
            addKeyword(keyword.plain("naming an argument"), entry.value());
        }
    }

    private void addKeyword(String keyword, PyObject value) {
        if (keywords.put(keyword, value) != null) {
            throw PyError.type("`" + name + "` is given a named argument twice");
        }
    }
}
