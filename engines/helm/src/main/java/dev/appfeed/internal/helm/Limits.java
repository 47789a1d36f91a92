package dev.appfeed.internal.helm;

import dev.appfeed.internal.helm.HelmResult.Kind;
import java.time.Duration;

/**
 * What one rendering may take.
 *
 * @param memoryBytes the private memory of a whole worker, whose JVM and idle Helm are part of it
 */
record Limits(Duration time, int outputBytes, long memoryBytes) {
    static final int MIB = 1 << 20;
    static final Limits DEFAULT = new Limits(Duration.ofSeconds(10), 32 * MIB, 320L * MIB);

    HelmException timeExceeded() {
        return exceeded("rendering takes longer than the limit of " + time.toSeconds() + " seconds");
    }

    HelmException outputExceeded() {
        return exceeded("the output is larger than the limit of " + size(outputBytes));
    }

    HelmException memoryExceeded() {
        return exceeded("rendering needs more memory than the limit of " + size(memoryBytes));
    }

    static String size(long bytes) {
        return bytes % MIB == 0 ? bytes / MIB + " MiB" : bytes + " bytes";
    }

    private static HelmException exceeded(String message) {
        return new HelmException(Kind.LIMIT, message);
    }
}
