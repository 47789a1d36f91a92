package dev.appfeed.internal.jinja.python;

/**
 * Stands in for Python's hashing: two values have the same key exactly when they are equal, as 1, 1.0 and true are.
 * Keys are strings because a hash map stays fast on those even when they are made to collide.
 */
public final class HashKey {
    private HashKey() {}

    public static String of(PyObject value, Budget budget) {
        if (value instanceof PyStr) {
            return "'" + value.str(budget);
        }
        if (value instanceof PyNumber number) {
            budget.spend((long) number.cost() * (1 + number.cost() / 64));
            return "#" + number.exact().stripTrailingZeros();
        }
        if (value instanceof PyNone || value instanceof PyUndefined) {
            return value.repr(budget);
        }
        if (value instanceof PyTuple tuple) {
            return budget.nested(
                    () -> "(" + Strings.join("", tuple.iterate(budget), v -> delimited(v, budget), budget));
        }
        if (value instanceof PyList || value instanceof PyDict) {
            throw PyError.type(value.typeName() + " can change, so it cannot be a key");
        }
        throw PyError.unsupported(value.typeName() + " as a key");
    }

    private static String delimited(PyObject item, Budget budget) {
        String key = of(item, budget);
        return key.length() + ":" + key;
    }
}
