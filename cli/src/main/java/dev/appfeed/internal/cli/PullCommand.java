package dev.appfeed.internal.cli;

import dev.appfeed.feed.FeedKey;
import dev.appfeed.feed.PullException;
import dev.appfeed.feed.PullLimits;
import dev.appfeed.feed.Subscriber;
import dev.appfeed.feed.Update;
import dev.appfeed.feed.Watch;
import dev.appfeed.feed.internal.PullOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code appfeed pull}. */
@Command(name = "pull", description = "Keep a verified copy of a published feed, and say which apps changed.")
final class PullCommand implements Callable<Integer> {
    @Parameters(paramLabel = "URL", description = "The feed's folder, or its index.json.")
    String url = "";

    @Option(names = "--into", paramLabel = "DIR", required = true, description = "Where the copy is kept.")
    Path into = Path.of("");

    @Option(
            names = "--key",
            paramLabel = "FILE",
            description = "The publisher's appfeed.pub. Given several times, any one may have signed.")
    List<Path> keys = new ArrayList<>();

    @Option(names = "--watch", description = "Pull again and again, until Ctrl-C or three failures in a row.")
    boolean watch;

    @Option(
            names = "--interval",
            paramLabel = "TIME",
            description = "With --watch, the pause between pulls, such as 30s, 5m or 1h. Default: 1m.")
    @Nullable
    Duration interval;

    @Option(names = "--iterations", paramLabel = "N", description = "With --watch, end after this many pulls.")
    @Nullable
    Long iterations;

    @Option(names = "--timeout", paramLabel = "TIME", description = "The time allowed for one file. Default: 5m.")
    Duration timeout = PullLimits.DEFAULT.fileTime();

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "A line of text for each changed app (default), or a line of JSON for each pull.")
    Console.Format format = Console.Format.TEXT;

    @Mixin
    CommonOptions common = new CommonOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    private final Console console;
    private boolean pulledBefore;

    PullCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try {
            Watch pulls = pulls();
            if (!watch) {
                return run(pulls);
            }
            return CleanStop.during(() -> run(pulls));
        } catch (PullException unreadableKey) {
            print(unreadableKey);
            return ExitCode.SOFTWARE;
        }
    }

    private Watch pulls() throws PullException {
        if (!watch && (interval != null || iterations != null)) {
            throw new ParameterException(spec.commandLine(), "--interval and --iterations need --watch");
        }
        try {
            Subscriber subscriber = Subscriber.of(PullOptions.address(url), into)
                    .withLimits(PullLimits.DEFAULT.withFileTime(timeout))
                    .withProcessEnvironment(console.environment());
            var trusted = new ArrayList<FeedKey>();
            for (Path file : keys) {
                trusted.addAll(FeedKey.readAll(file));
            }
            Watch pulls = Watch.of(subscriber.withKeys(trusted));
            pulls = interval == null ? pulls : pulls.withInterval(interval);
            pulls = iterations == null ? pulls : pulls.withIterations(iterations);
            return watch ? pulls : pulls.withIterations(1);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    private int run(Watch pulls) {
        try {
            if (pulls.run(this::print, this::print)) {
                return ExitCode.OK;
            }
            if (watch) {
                console.err().println("Stopped watching, because the pulls keep failing");
            }
            return ExitCode.SOFTWARE;
        } catch (InterruptedException stopped) {
            return ExitCode.OK;
        }
    }

    private void print(Update update) {
        if (format == Console.Format.JSON) {
            console.out().print(update.toJson());
        } else {
            update.changes().forEach(change -> console.out().println(change.toText()));
        }
        console.out().flush();
        if (!pulledBefore) {
            update.warnings().forEach(console.err()::println);
        }
        if (!pulledBefore || !update.written().isEmpty()) {
            console.err().println(update.summary());
        }
        pulledBefore = true;
        flush();
    }

    private void print(PullException failure) {
        if (format == Console.Format.JSON) {
            console.out().print(failure.toJson());
        }
        console.err().println(failure.toText());
        // So that the next success is told, even if it changes nothing.
        pulledBefore = false;
        flush();
    }

    /** Ends a watch whose reader has gone, which would otherwise use up changes that nobody sees. */
    private void flush() {
        console.err().flush();
        if (console.out().checkError()) {
            Thread.currentThread().interrupt();
        }
    }
}
