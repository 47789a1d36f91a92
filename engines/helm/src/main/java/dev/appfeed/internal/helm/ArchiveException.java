package dev.appfeed.internal.helm;

import dev.appfeed.internal.helm.HelmResult.Kind;
import java.io.IOException;

/** Why an archive is refused, in words for its author. */
public final class ArchiveException extends IOException {
    private final Kind kind;

    ArchiveException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** {@link Kind#CHART} if it is damaged, else {@link Kind#UNSAFE} or {@link Kind#LIMIT}. */
    public Kind kind() {
        return kind;
    }
}
