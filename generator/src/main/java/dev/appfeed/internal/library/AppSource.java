package dev.appfeed.internal.library;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.problem.Problems;
import java.util.Optional;

/** Somewhere that an app can be read from. The pipeline knows an app only by this. */
public interface AppSource {
    String name();

    /** Reads as much as it can and reports the rest; empty if there is nothing to go on. */
    Optional<App> read(Helm helm, Problems problems);

    /** Differs whenever what is read may; empty if that cannot be told. */
    Optional<String> fingerprint();
}
