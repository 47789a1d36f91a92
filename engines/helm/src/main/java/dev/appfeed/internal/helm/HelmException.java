package dev.appfeed.internal.helm;

import dev.appfeed.internal.helm.HelmResult.Failure;
import dev.appfeed.internal.helm.HelmResult.Kind;
import org.jspecify.annotations.Nullable;

/** Carries a failure from where it is found to the methods of {@link Helm}, which return it. */
final class HelmException extends Exception {
    private final transient Failure failure;

    HelmException(Failure failure) {
        super(failure.message(), null, false, false);
        this.failure = failure;
    }

    HelmException(Kind kind, @Nullable String file, String message) {
        this(new Failure(kind, file, 0, 0, message));
    }

    HelmException(Kind kind, String message) {
        this(kind, null, message);
    }

    Failure failure() {
        return failure;
    }
}
