package dev.appfeed.internal.jinja.python;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a dict's {@code keys()}, {@code values()} and {@code items()} give; it follows changes to the dict. */
public record DictView(PyDict dict, Part part) implements PyCollection {
    /** Which part of each entry is seen. */
    public enum Part {
        KEYS,
        VALUES,
        ITEMS;

        PyObject of(PyDict.Entry entry) {
            return switch (this) {
                case KEYS -> entry.key();
                case VALUES -> entry.value();
                case ITEMS -> entry.toTuple();
            };
        }
    }

    static PyError usedAsSet() {
        return PyError.unsupported("comparing or subtracting the keys, values or items of a dict")
                .withHint("add `| list` first");
    }

    private String partName() {
        return part.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String typeName() {
        return "the " + partName() + " of a dict";
    }

    @Override
    public boolean isTrue() {
        return dict.isTrue();
    }

    @Override
    public String repr(Budget budget) {
        return "dict_" + partName() + "(" + new PyList(iterate(budget).drain(budget)).repr(budget) + ")";
    }

    @Override
    public @Nullable PyObject attribute(String name) {
        if (name.equals("mapping") || name.equals("isdisjoint")) {
            throw PyFunction.unsupportedMethod(name, this);
        }
        return null;
    }

    @Override
    public int length(Budget budget) {
        return dict.length(budget);
    }

    @Override
    public Cursor iterate(Budget budget) {
        return dict.cursor(part, false, budget);
    }

    @Override
    public Cursor reversed(Budget budget) {
        return dict.cursor(part, true, budget);
    }
}
