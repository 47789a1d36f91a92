package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyUnknown;
import dev.appfeed.internal.jinja.python.TextBuilder;
import dev.appfeed.internal.jinja.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Where statements write. */
sealed interface Output {
    void literal(Span span);

    void print(PyObject value, Span tag, Span expression, Piece.Form form);

    default void printBlock(PyObject text, Span tag) {
        print(text, tag, tag, Piece.Form.BLOCK);
    }

    /** The output of the template itself, which keeps values apart from the text around them. */
    final class Pieces implements Output {
        private final List<Piece> pieces = new ArrayList<>();
        private final Budget budget;

        Pieces(Budget budget) {
            this.budget = budget;
        }

        @Override
        public void literal(Span span) {
            budget.allocateItems(1);
            budget.allocateText(span.end() - span.start());
            pieces.add(new Piece.Literal(span.start(), span.end()));
        }

        @Override
        public void print(PyObject value, Span tag, Span expression, Piece.Form form) {
            Data data = Values.toData(value, budget);
            pieces.add(new Piece.Printed(data, tag.start(), tag.end(), expression.start(), expression.end(), form));
        }

        List<Piece> pieces() {
            return List.copyOf(pieces);
        }
    }

    /** The output of a macro or another body whose text becomes a value. One unknown part makes it unknown. */
    final class Captured implements Output {
        private final String source;
        private final Budget budget;
        private final TextBuilder text;
        private boolean unknown;

        Captured(String source, Budget budget) {
            this.source = source;
            this.budget = budget;
            this.text = new TextBuilder(budget);
        }

        @Override
        public void literal(Span span) {
            text.append(source, span.start(), span.end());
        }

        @Override
        public void print(PyObject value, Span tag, Span expression, Piece.Form form) {
            if (value == PyUnknown.VALUE) {
                unknown = true;
            } else {
                text.append(value.str(budget));
            }
        }

        PyObject value() {
            return unknown ? PyUnknown.VALUE : text.build();
        }
    }
}
