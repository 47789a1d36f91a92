package dev.appfeed.internal.cli;

import dev.appfeed.api.Library;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command that reads a library takes. */
final class LibraryOptions {
    @Option(
            names = "--library",
            paramLabel = "DIR",
            order = 50,
            description = "The library. Default: the current folder.")
    Path root = Path.of("");

    @Option(
            names = "--manifests",
            paramLabel = "DIR",
            order = 51,
            description = "The folder of apps. Default: manifests, or where the charts are.")
    @Nullable
    Path manifests;

    Library library() {
        return manifests == null ? Library.at(root) : Library.at(root).withManifests(manifests);
    }
}
