package dev.appfeed.internal.jinja.python;

import org.jspecify.annotations.Nullable;

/** Why an operation has no result. Values can be secrets, so a message names types and source text only. */
public final class PyError extends RuntimeException {
    /** Why the operation failed. */
    public enum Category {
        /** Python fails for any values of these types. */
        TYPE,
        /** Python fails for these values. */
        VALUE,
        /** Python has a result that we cannot be sure to match. */
        UNSUPPORTED,
        LIMIT,
        /** An operand is missing for a reason that has been reported already. */
        UNKNOWN
    }

    private final Category category;
    private final String reason;
    private final @Nullable String hint;

    private PyError(Category category, String reason, @Nullable String hint) {
        super(reason, null, false, false);
        this.category = category;
        this.reason = reason;
        this.hint = hint;
    }

    public static PyError type(String reason) {
        return new PyError(Category.TYPE, reason, null);
    }

    public static PyError value(String reason) {
        return new PyError(Category.VALUE, reason, null);
    }

    public static PyError unsupported(String feature) {
        return new PyError(Category.UNSUPPORTED, "appfeed does not support " + feature, null);
    }

    public static PyError limit(String reason) {
        return new PyError(Category.LIMIT, reason, null);
    }

    public static PyError unknown() {
        return new PyError(Category.UNKNOWN, "an operand is unknown", null);
    }

    /** An operand is of the wrong type. If it is undefined, that is the cause to report. */
    public static PyError expected(String subject, String wanted, PyObject actual) {
        if (actual instanceof PyUndefined undefined) {
            return undefined.error();
        }
        PyError error = type(subject + " needs " + wanted + ", not " + actual.typeName());
        if (wanted.equals(PyInt.TYPE_NAME) && (actual instanceof PyNumber || actual instanceof PyStr)) {
            return error.withHint("convert it first, as in `count | int`");
        }
        if (wanted.equals(PyStr.TYPE_NAME) && actual instanceof PyNumber) {
            return error.withHint("convert it first, as in `port | string`");
        }
        return actual instanceof PyIterator ? error.withHint("add `| list` to collect its items") : error;
    }

    static PyError divisionByZero() {
        return value("division by zero");
    }

    public PyError withHint(String newHint) {
        return new PyError(category, reason, newHint);
    }

    public Category category() {
        return category;
    }

    public String reason() {
        return reason;
    }

    public @Nullable String hint() {
        return hint;
    }
}
