package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Arguments;
import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.Characters;
import dev.appfeed.internal.jinja.python.LetterCase;
import dev.appfeed.internal.jinja.python.Operator;
import dev.appfeed.internal.jinja.python.PyCollection;
import dev.appfeed.internal.jinja.python.PyDict;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyInt;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.PyTuple;
import dev.appfeed.internal.jinja.python.Splitter;
import dev.appfeed.internal.jinja.python.Strings;
import dev.appfeed.internal.jinja.python.TextBuilder;
import java.util.List;
import java.util.function.IntPredicate;

/** Filters that reshape text. */
final class TextFilters {
    private TextFilters() {}

    static PyStr string(PyObject input, Call call) {
        call.requireNoArguments();
        return PyStr.from(input, call.budget());
    }

    static PyObject changeCase(PyObject input, LetterCase letterCase, Call call) {
        PyStr text = string(input, call);
        return text.with(letterCase.apply(text.value(), call.budget()));
    }

    /** Unlike the method of the same name, it starts a word only after space, a hyphen or an opening bracket. */
    static PyObject title(PyObject input, Call call) {
        Budget budget = call.budget();
        TextBuilder out = new TextBuilder(budget);
        IntPredicate divides = c -> Characters.isSpace(c) || "-({[<".indexOf(c) >= 0;
        for (String run : Splitter.runs(string(input, call).value(), divides, budget)) {
            String initial = Strings.head(run, 1);
            out.append(LetterCase.UPPER.apply(initial, budget));
            out.append(LetterCase.LOWER.apply(run.substring(initial.length()), budget));
        }
        return out.build();
    }

    static PyObject wordCount(PyObject input, Call call) {
        IntPredicate inWord = c -> c == '_' || Characters.isAlphanumeric(c);
        List<String> runs = Splitter.runs(string(input, call).value(), inWord, call.budget());
        return PyInt.of(
                runs.stream().filter(run -> inWord.test(run.codePointAt(0))).count());
    }

    static PyObject center(PyObject input, Call call) {
        PyStr text = PyStr.from(input, call.budget());
        int width = call.bind(0, "width").integer(0, 80);
        return text.with(Strings.pad(text.value(), width, " ", Strings.Side.BOTH, call.budget()));
    }

    static PyObject trim(PyObject input, Call call) {
        PyStr text = PyStr.from(input, call.budget());
        String characters = call.bind(0, "chars").textOrNull(0);
        String value = characters == null ? text.value() : text.plain("trimming characters");
        return text.with(Strings.strip(value, characters, Strings.Side.BOTH, call.budget()));
    }

    static PyObject replace(PyObject input, Call call) {
        Arguments arguments = call.bind(2, "old", "new", "count");
        Budget budget = call.budget();
        int limit = arguments.isNone(2) ? -1 : arguments.integer(2);
        return PyStr.of(Strings.replace(
                input.str(budget),
                arguments.get(0).str(budget),
                arguments.get(1).str(budget),
                limit,
                budget));
    }

    static PyObject format(PyObject input, Call call) {
        if (!call.positional().isEmpty() && !call.keywords().isEmpty()) {
            throw PyError.type("`format` takes arguments with names or without, not both");
        }
        PyObject values = call.keywords().isEmpty() ? new PyTuple(call.positional()) : new PyDict().update(call);
        return Operator.MODULO.apply(PyStr.from(input, call.budget()), values, call.budget());
    }

    static PyObject indent(PyObject input, Call call) {
        Arguments arguments = call.bind(0, "width", "first", "blank");
        Budget budget = call.budget();
        PyStr text = requireText(input, call);
        String margin = arguments.get(0) instanceof PyStr given
                ? given.plain("indenting")
                : new TextBuilder(budget).repeat(" ", arguments.integer(0, 4)).toString();
        List<String> lines = Splitter.lines(text.value() + "\n", false, budget);
        TextBuilder out =
                new TextBuilder(budget).append(arguments.flag(1) ? margin : "").append(lines.get(0));
        for (String line : lines.subList(1, lines.size())) {
            out.append("\n")
                    .append(line.isEmpty() && !arguments.flag(2) ? "" : margin)
                    .append(line);
        }
        return text.with(out.toString());
    }

    static PyObject truncate(PyObject input, Call call) {
        Arguments arguments = call.bind(0, "length", "killwords", "end", "leeway");
        int length = arguments.integer(0, 255);
        String end = arguments.get(2) instanceof PyStr given ? given.plain("truncating") : arguments.text(2, "...");
        int leeway = arguments.isNone(3) ? 5 : arguments.integer(3);
        if (length < Strings.length(end) || leeway < 0) {
            throw PyError.value("`truncate` needs a length no shorter than its ending, and a leeway of 0 or more");
        }
        if (input instanceof PyCollection items && items.length(call.budget()) <= (long) length + leeway) {
            return input;
        }
        String kept = Strings.head(requireText(input, call).plain("truncating"), length - Strings.length(end));
        int lastSpace = arguments.flag(1) ? -1 : kept.lastIndexOf(' ');
        return new TextBuilder(call.budget())
                .append(kept, 0, lastSpace < 0 ? kept.length() : lastSpace)
                .append(end)
                .build();
    }

    static PyStr requireText(PyObject input, Call call) {
        if (input instanceof PyStr text) {
            return text;
        }
        throw PyError.expected(call.subject(), PyStr.TYPE_NAME, input);
    }
}
