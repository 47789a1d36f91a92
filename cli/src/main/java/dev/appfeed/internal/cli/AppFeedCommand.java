package dev.appfeed.internal.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code appfeed}, which only holds the commands. */
@Command(
        name = "appfeed",
        synopsisSubcommandLabel = "COMMAND",
        description = "Validates a git library of apps and turns it into a feed, rendered manifests and a site.",
        exitCodeListHeading = "Exit status:%n",
        exitCodeList = {"0:Done.", "1:The input or the operation failed.", "2:Wrong usage."})
final class AppFeedCommand {
    @Mixin
    CommonOptions common = new CommonOptions();
}
