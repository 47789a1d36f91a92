package dev.appfeed.internal.jinja.python;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What follows the colon in a format field. A part that is left out is empty, or negative for the precision.
 */
record FormatSpec(
        String fill,
        String align,
        String sign,
        boolean alternate,
        boolean zeroPadded,
        int width,
        String grouping,
        int precision,
        String type) {
    private static final Pattern SYNTAX = Pattern.compile(
            "(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ]?)(?<alternate>#?)(?<zero>0?)(?<width>\\d*+)"
                    + "(?<grouping>[,_]?)(?:\\.(?<precision>\\d++))?(?<type>[bdeEfFgGosxX%]?)",
            Pattern.DOTALL);

    static FormatSpec parse(String spec) {
        Matcher parts = SYNTAX.matcher(spec);
        if (!parts.matches()) {
            throw PyError.unsupported("this format specification");
        }
        boolean zeroPadded = !parts.group("zero").isEmpty() && parts.group("fill") == null;
        return new FormatSpec(
                Objects.requireNonNullElse(parts.group("fill"), zeroPadded ? "0" : " "),
                Objects.requireNonNullElse(parts.group("align"), ""),
                parts.group("sign"),
                !parts.group("alternate").isEmpty(),
                !parts.group("zero").isEmpty(),
                Numeral.size(parts.group("width")),
                parts.group("grouping"),
                parts.group("precision") == null ? -1 : Numeral.size(parts.group("precision")),
                parts.group("type"));
    }

    String apply(PyObject value, Budget budget) {
        if (value instanceof PyStr text) {
            return text(text.plain("a format specification"), budget);
        }
        if (!(value instanceof PyNumber number)) {
            throw PyError.expected("a format specification", "text or a number", value);
        }
        budget.spend(number.cost());
        Numeral numeral = numeral(number, budget);
        String alignment = !align.isEmpty() ? align : zeroPadded ? "=" : ">";
        if (!grouping.isEmpty() && alignment.equals("=") && fill.equals("0")) {
            throw PyError.unsupported("a format that both groups digits and pads with zeros");
        }
        return pad(numeral.lead(sign.equals("-") ? "" : sign), grouped(numeral.digits()), alignment, budget);
    }

    private String text(String text, Budget budget) {
        if (!"s".contains(type) || !sign.isEmpty() || alternate || !grouping.isEmpty() || align.equals("=")) {
            throw doesNotFit(PyStr.EMPTY).withHint("convert it first with `| int` or `| float`");
        }
        return pad("", precision < 0 ? text : Strings.head(text, precision), align.isEmpty() ? "<" : align, budget);
    }

    private Numeral numeral(PyNumber number, Budget budget) {
        if (number instanceof PyIntegral integer && "bdoxX".contains(type)) {
            if (precision >= 0 || (grouping.equals(",") && !"d".contains(type))) {
                throw doesNotFit(number);
            }
            return Numeral.whole(integer, type.isEmpty() ? 'd' : type.charAt(0), alternate);
        }
        if (!"eEfFgG%".contains(type)) {
            throw doesNotFit(number).withHint("convert it first, as in `count | int`");
        }
        if (number instanceof PyDecimal decimal) {
            return decimal(decimal, budget);
        }
        PyFloat real = new PyFloat(number.toDouble() * (type.equals("%") ? 100 : 1));
        Numeral numeral = Numeral.real(real, "%".contains(type) ? 'f' : type.charAt(0), precision, alternate, budget);
        if (type.isEmpty()) {
            return numeral.withDigits(
                    precision < 0
                            ? new PyFloat(Math.abs(real.value())).repr(budget)
                            : FloatNotation.untyped(real.exact().abs(), precision));
        }
        return type.equals("%") ? numeral.withDigits(numeral.digits() + "%") : numeral;
    }

    private Numeral decimal(PyDecimal number, Budget budget) {
        if (!alternate && !grouping.equals("_") && !(zeroPadded && (width == 0 || !align.isEmpty()))) {
            if (type.isEmpty() && precision < 0) {
                return new Numeral(number.isNegative(), "", number.exact().abs().toString());
            }
            if (type.equals("f") || type.equals("F")) {
                int places = precision < 0 ? Math.max(0, number.exact().scale()) : precision;
                return Numeral.real(number, 'f', places, false, budget);
            }
        }
        throw PyError.unsupported("this format specification for a decimal number")
                .withHint("convert it first with `| int` or `| float`");
    }

    private String grouped(String digits) {
        if (grouping.isEmpty()) {
            return digits;
        }
        boolean decimal = type.isEmpty() || !"boxX".contains(type);
        int size = decimal ? 3 : 4;
        int whole = decimal ? (int) digits.chars().takeWhile(Character::isDigit).count() : digits.length();
        StringBuilder out = new StringBuilder(digits);
        for (int at = whole - size; at > 0; at -= size) {
            out.insert(at, grouping);
        }
        return out.toString();
    }

    private String pad(String lead, String body, String alignment, Budget budget) {
        int missing = Math.max(0, width - lead.length() - Strings.length(body));
        int inside = alignment.equals("=") ? missing : 0;
        int before = switch (alignment) {
            case ">" -> missing;
            case "^" -> missing / 2;
            default -> 0;
        };
        TextBuilder out =
                new TextBuilder(budget).repeat(fill, before).append(lead).repeat(fill, inside);
        return out.append(body).repeat(fill, missing - before - inside).toString();
    }

    private static PyError doesNotFit(PyObject value) {
        return PyError.type("the format specification does not fit " + value.typeName());
    }
}
