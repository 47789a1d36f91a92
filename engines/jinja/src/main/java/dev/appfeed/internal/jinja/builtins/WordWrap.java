package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Arguments;
import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.Characters;
import dev.appfeed.internal.jinja.python.PyBool;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.Splitter;
import dev.appfeed.internal.jinja.python.Strings;
import dev.appfeed.internal.jinja.python.TextBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** The filter {@code wordwrap}, for text whose lines break only at spaces and inside overlong words. */
final class WordWrap {
    private final int width;
    private final boolean breakLongWords;
    private final Budget budget;

    private WordWrap(int width, boolean breakLongWords, Budget budget) {
        this.width = width;
        this.breakLongWords = breakLongWords;
        this.budget = budget;
    }

    static PyObject apply(PyObject input, Call call) {
        Arguments arguments = call.bind(0, "width", "break_long_words", "wrapstring", "break_on_hyphens");
        String text = TextFilters.requireText(input, call).plain("wrapping");
        String newline = arguments.get(2) instanceof PyStr given ? given.plain("wrapping") : arguments.textOrNull(2);
        if (arguments.get(3, PyBool.TRUE).isTrue() && text.contains("-")) {
            throw PyError.unsupported("wrapping at hyphens").withHint("add `break_on_hyphens=false`");
        }
        WordWrap wrap = new WordWrap(
                arguments.integer(0, 79), arguments.get(1, PyBool.TRUE).isTrue(), call.budget());
        if (wrap.width <= 0) {
            throw PyError.value("`wordwrap` needs a width of 1 or more");
        }
        TextBuilder out = new TextBuilder(call.budget());
        String separator = "";
        for (String paragraph : Splitter.lines(text, false, call.budget())) {
            for (String line : wrap.lines(paragraph)) {
                out.append(separator).append(line);
                separator = Objects.requireNonNullElse(newline, "\n");
            }
        }
        return out.build();
    }

    private List<String> lines(String paragraph) {
        Deque<String> chunks = new ArrayDeque<>(Splitter.runs(paragraph, c -> c == ' ' || c == '\t', budget));
        List<String> lines = new ArrayList<>();
        while (!chunks.isEmpty()) {
            if (!lines.isEmpty() && isBlank(chunks.element())) {
                chunks.remove();
            }
            Deque<String> line = takeLine(chunks);
            if (!line.isEmpty() && isBlank(line.getLast())) {
                line.removeLast();
            }
            if (!line.isEmpty()) {
                budget.allocateItems(1);
                lines.add(String.join("", line));
            }
        }
        return lines.isEmpty() ? List.of("") : lines;
    }

    private Deque<String> takeLine(Deque<String> chunks) {
        Deque<String> line = new ArrayDeque<>();
        int room = width;
        while (!chunks.isEmpty() && Strings.length(chunks.element()) <= room) {
            room -= Strings.length(chunks.element());
            line.add(chunks.remove());
        }
        if (!chunks.isEmpty() && Strings.length(chunks.element()) > width) {
            if (breakLongWords) {
                String word = chunks.remove();
                budget.allocateText(word.length());
                line.add(Strings.head(word, room));
                chunks.push(word.substring(line.getLast().length()));
            } else if (line.isEmpty()) {
                line.add(chunks.remove());
            }
        }
        return line;
    }

    private static boolean isBlank(String chunk) {
        return chunk.chars().allMatch(Characters::isSpace);
    }
}
