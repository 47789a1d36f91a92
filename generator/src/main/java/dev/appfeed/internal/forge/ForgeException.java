package dev.appfeed.internal.forge;

/** Why a forge did not do what was asked, worded for the user. It has no cause, which might quote the token. */
final class ForgeException extends Exception {
    enum Failure {
        /** There is no token, or it may not do this. */
        FORBIDDEN,
        NOT_FOUND,
        /** No answer came, or a server's error: the request may have been carried out or not. */
        UNCERTAIN,
        OTHER
    }

    static final String RUN_AGAIN = "run the job again later";

    private final Failure failure;
    private final String reason;
    private final String hint;

    ForgeException(Failure failure, String reason, String hint) {
        super(reason);
        this.failure = failure;
        this.reason = reason;
        this.hint = hint;
    }

    static ForgeException unset(String variable) {
        return new ForgeException(
                Failure.OTHER, variable + " is missing or malformed", "pass it on to appfeed as the CI runner sets it");
    }

    /** An answer that the forge's API does not give. */
    static ForgeException unexpected(String reason) {
        return new ForgeException(
                Failure.OTHER, reason, "check the API's address, and any proxy between the runner and the forge");
    }

    Failure failure() {
        return failure;
    }

    String reason() {
        return reason;
    }

    String hint() {
        return hint;
    }
}
