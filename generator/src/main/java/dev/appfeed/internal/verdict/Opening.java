package dev.appfeed.internal.verdict;

/**
 * A way in, or a permission, that a platform gives an app. It is a verdict on the change that adds it.
 *
 * @param scope a path that says how far it reaches: {@code files/Home} covers {@code files/Home/Pictures}
 * @param usual whether every app has one, so that it says nothing about a new app
 */
public record Opening(Verdict.Reason reason, String scope, boolean usual) {
    /** One that covers only itself. */
    public static Opening of(Verdict.Reason reason) {
        return new Opening(reason, reason.message().quotedText(), false);
    }

    public boolean covers(Opening other) {
        return (other.scope + "/").startsWith(scope + "/");
    }
}
