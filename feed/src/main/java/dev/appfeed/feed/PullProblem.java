package dev.appfeed.feed;

/** An error or a warning of a pull, which is printed like a diagnostic that has no file. */
record PullProblem(String id, String severity, String message, String hint) {
    static final PullProblem UNVERIFIED = new PullProblem(
            "pull.unverified",
            "warning",
            "the signature was not checked, because no key was given",
            "get appfeed.pub from the publisher, and give it as the key");

    String toText() {
        return severity + " [" + id + "] " + message + "\n     = hint: " + hint;
    }
}
