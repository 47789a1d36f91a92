package dev.appfeed.internal.dependency;

/** Why a dependency cannot be had, and what to do about it, in words for the user. */
public final class DependencyException extends Exception {
    private final String hint;

    public DependencyException(String message, String hint) {
        super(message);
        this.hint = hint;
    }

    public String hint() {
        return hint;
    }
}
