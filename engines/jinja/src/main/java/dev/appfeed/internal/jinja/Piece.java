package dev.appfeed.internal.jinja;

/** A part of the output, with its place in the source. */
public sealed interface Piece {
    /** A verbatim slice of the source, after whitespace control. */
    record Literal(int start, int end) implements Piece {}

    /** A value as it was when printed; {@code start} and {@code end} cover the whole tag. */
    record Printed(Data value, int start, int end, int expressionStart, int expressionEnd, Form form)
            implements Piece {}

    /** How a printed value is written in the source. */
    enum Form {
        /** A filter appended to the expression's text would apply to all of it. */
        OPERAND,
        /** A filter appended to the expression's text would apply to its last operand only. */
        COMPOUND,
        /** The output of a filter block, a call block or a recursive loop, located at its opening tag. */
        BLOCK,
        /** The output of a filter block into which no value went: it is as much the author's text as a literal. */
        FIXED_BLOCK
    }
}
