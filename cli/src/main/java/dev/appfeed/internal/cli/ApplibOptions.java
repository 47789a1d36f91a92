package dev.appfeed.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.appfeed.api.Library;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What both stand-ins for SentinelC's tools take. */
final class ApplibOptions {
    @Option(
            names = {"-p", "--path"},
            paramLabel = "DIR",
            description = "The folder of apps. Default: manifests.")
    Path manifests = Path.of("manifests");

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    Library library() {
        // Wrong usage rather than a failure, as it is for the Python tools.
        if (!Files.isDirectory(manifests)) {
            throw new ParameterException(requireNonNull(command).commandLine(), "There is no folder " + manifests);
        }
        return Library.at(Path.of("")).withManifests(manifests);
    }
}
