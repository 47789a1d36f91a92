package dev.appfeed.internal.syntax.yaml;

import dev.appfeed.internal.problem.Span;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/** A single value. It keeps its text beside its type, so that {@code 1.10} or {@code no} can be taken as written. */
public record Scalar(String text, Type type, Style style, Span span) implements Node {
    /** What YAML 1.1 makes of the text. Dates stay text. */
    public enum Type {
        TEXT,
        INTEGER,
        FLOAT,
        BOOLEAN,
        NULL,
        /** A template could not compute the value, so no rule should judge it. */
        UNKNOWN
    }

    /** How the value got there. */
    public enum Style {
        PLAIN,
        /** Plain, between the brackets or braces of a flow collection. */
        FLOW,
        QUOTED,
        BLOCK,
        /** Not written in the file: put there by a template or by appfeed. */
        COMPUTED
    }

    public static Scalar computed(String text, Type type, Span span) {
        return new Scalar(text, type, Style.COMPUTED, span);
    }

    /**
     * A number in decimal notation, where 010 is ten and 1e3 a thousand, whatever YAML would make of them. One that is
     * too long or too large to be read from YAML is text here too.
     */
    public static Scalar computedNumber(String spelling, Span span) {
        if (!spelling.matches("[-+]?[\\d.].*")) {
            String special = spelling.toLowerCase(Locale.ROOT).contains("nan")
                    ? ".nan"
                    : spelling.startsWith("-") ? "-.inf" : ".inf";
            return computed(special, Type.FLOAT, span);
        }
        if (!ScalarSyntax.staysNumber(spelling)) {
            return computed(spelling, Type.TEXT, span);
        }
        return computed(spelling, spelling.matches("[-+]?\\d+") ? Type.INTEGER : Type.FLOAT, span);
    }

    public Scalar as(Type newType) {
        return new Scalar(text, newType, style, span);
    }

    /** The text for a message. A computed one may be a secret, so its expression stands for it. */
    public String written() {
        return style == Style.COMPUTED ? span.text() : text;
    }

    /** The place of one char of the text, or of the whole scalar if escapes or folding hide where that is. */
    public Span spanAt(int offset) {
        int start = span.text().indexOf(text, style == Style.QUOTED ? 1 : 0);
        return start < 0 ? span : span.source().span(span.start() + start + offset, span.start() + start + offset + 1);
    }

    public boolean isTrue() {
        return type == Type.BOOLEAN && ScalarSyntax.isTrue(text);
    }

    /** The value of an integer or a finite float. */
    public Optional<BigDecimal> number() {
        if ((type != Type.INTEGER && type != Type.FLOAT) || !ScalarSyntax.isFinite(text)) {
            return Optional.empty();
        }
        return Optional.of(style == Style.COMPUTED ? new BigDecimal(text) : ScalarSyntax.number(text));
    }

    /** The spelling that means the same to a YAML 1.1, a YAML 1.2 and (if it is finite) a JSON reader. */
    public String canonicalText() {
        return switch (type) {
            case TEXT -> text;
            case BOOLEAN -> String.valueOf(isTrue());
            case NULL, UNKNOWN -> "null";
            case INTEGER, FLOAT -> number().map(ScalarSyntax::spell).orElse(text);
        };
    }

    @Override
    public String describe() {
        return switch (type) {
            case TEXT -> text.isEmpty() ? "empty text" : "text";
            case INTEGER -> "a number";
            case FLOAT -> "a decimal number";
            case BOOLEAN -> "a boolean";
            case NULL, UNKNOWN -> "empty";
        };
    }
}
