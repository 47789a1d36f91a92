package dev.appfeed.internal.cli;

import dev.appfeed.AppFeed;
import dev.appfeed.api.Report;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code appfeed keygen}. */
@Command(name = "keygen", description = "Write a new pair of keys for signing a feed: appfeed.key and appfeed.pub.")
final class KeygenCommand extends BaseCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Where to write them. Choose a folder outside the library.")
    Path out = Path.of("");

    KeygenCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        Report report = AppFeed.generateKeys(out);
        if (report.succeeded()) {
            console.err()
                    .println("Wrote " + out.resolve("appfeed.key") + ": keep it secret, out of git, and backed up");
            console.err().println("Wrote " + out.resolve("appfeed.pub") + ": give it to subscribers");
        }
        return console.result(report, "");
    }
}
