package dev.appfeed.internal.jinja.python;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Text, indexed by code point.
 *
 * @param markup whether it is a {@code Markup}, as from {@code tojson} or {@code escape}, which escapes text added to it
 */
public record PyStr(String value, boolean markup) implements PyCollection {
    public static final String TYPE_NAME = "text";
    public static final PyStr EMPTY = of("");

    public static PyStr of(String value) {
        return new PyStr(value, false);
    }

    /** Any value as text; markup stays markup. */
    public static PyStr from(PyObject value, Budget budget) {
        return new PyStr(value.str(budget), value instanceof PyStr text && text.markup);
    }

    /** The value as markup, with HTML's special characters escaped unless it is markup already. */
    public static PyStr escape(PyObject value, Budget budget) {
        if (value instanceof PyStr text && text.markup) {
            return text;
        }
        TextBuilder escaped = new TextBuilder(budget);
        value.str(budget).codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"', '\'' -> escaped.append("&#" + c + ";");
                default -> escaped.appendCodePoint(c);
            }
        });
        return new PyStr(escaped.toString(), true);
    }

    /** Wraps other text, as markup if this is markup. */
    public PyStr with(String newValue) {
        return new PyStr(newValue, markup);
    }

    /** The characters, for an operation in which markup would escape its other operands. */
    public String plain(String operation) {
        if (markup) {
            throw PyError.unsupported(operation + " on the result of `tojson`, `escape` or `safe`")
                    .withHint("make it plain text first, as in `(value | tojson) ~ \"\"`");
        }
        return value;
    }

    @Override
    public String typeName() {
        return TYPE_NAME;
    }

    @Override
    public boolean isTrue() {
        return !value.isEmpty();
    }

    @Override
    public String str(Budget budget) {
        budget.scan(value.length());
        return value;
    }

    @Override
    public String repr(Budget budget) {
        char quote = value.contains("'") && !value.contains("\"") ? '"' : '\'';
        TextBuilder out =
                new TextBuilder(budget).append(markup ? "Markup(" : "").appendCodePoint(quote);
        value.codePoints().forEach(c -> out.append(quoted(c, quote)));
        return out.appendCodePoint(quote).append(markup ? ")" : "").toString();
    }

    private static String quoted(int c, char quote) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            case '\\' -> "\\\\";
            default -> {
                if (c == quote) {
                    yield "\\" + quote;
                }
                yield Characters.isPrintable(c) ? Character.toString(c) : Characters.hexEscape(c);
            }
        };
    }

    @Override
    public @Nullable PyObject attribute(String name) {
        return StrMethods.find(this, name);
    }

    @Override
    public @Nullable PyObject item(PyObject key, Budget budget) {
        int index = Slice.position(key, length(budget));
        return index < 0 ? null : with(Character.toString(value.codePointAt(value.offsetByCodePoints(0, index))));
    }

    @Override
    public int length(Budget budget) {
        return Strings.length(str(budget));
    }

    @Override
    public Cursor iterate(Budget budget) {
        Iterator<Integer> codePoints = value.codePoints().iterator();
        return () -> {
            budget.spend(1);
            return codePoints.hasNext() ? of(Character.toString(codePoints.next())) : null;
        };
    }

    @Override
    public Cursor reversed(Budget budget) {
        return reverse(budget).iterate(budget).map(character -> with(character.str(budget)));
    }

    public PyStr reverse(Budget budget) {
        budget.allocateText(value.length());
        return with(new StringBuilder(value).reverse().toString());
    }
}
