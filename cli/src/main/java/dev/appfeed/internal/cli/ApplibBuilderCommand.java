package dev.appfeed.internal.cli;

import dev.appfeed.AppFeed;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code applib-builder}, with the flags of the SentinelC tool of that name. */
@Command(
        name = ApplibBuilderCommand.NAME,
        description = "Check every app and, if all are valid, write the SentinelC feed.")
final class ApplibBuilderCommand extends BaseCommand {
    static final String NAME = "applib-builder";

    @Mixin
    ApplibOptions options = new ApplibOptions();

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The folder to write into. Default: the current one.")
    Path out = Path.of("");

    @Option(
            names = {"-f", "--filename"},
            paramLabel = "FILE",
            description = "The feed's name. Default: feed.json.")
    Path filename = Path.of("feed.json");

    ApplibBuilderCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        Path file = out.resolve(filename);
        return console.report(AppFeed.writeFeed(options.library(), file), Console.Format.TEXT, file);
    }
}
