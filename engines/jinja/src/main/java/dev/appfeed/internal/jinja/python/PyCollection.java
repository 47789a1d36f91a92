package dev.appfeed.internal.jinja.python;

/** An iterable that knows its length and can be gone through backwards. */
public interface PyCollection extends PyIterable {
    int length(Budget budget);

    Cursor reversed(Budget budget);
}
