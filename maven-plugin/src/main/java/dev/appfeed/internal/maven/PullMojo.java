package dev.appfeed.internal.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.FeedKey;
import dev.appfeed.feed.PullException;
import dev.appfeed.feed.PullLimits;
import dev.appfeed.feed.Subscriber;
import dev.appfeed.feed.Update;
import dev.appfeed.feed.Watch;
import dev.appfeed.feed.internal.PullOptions;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Keeps a verified copy of a published feed, and says which apps changed. */
@Mojo(name = "pull", requiresProject = false, aggregator = true, threadSafe = true)
public final class PullMojo extends AppFeedMojo {
    /** The feed's folder, or its {@code index.json}. */
    @Parameter(property = "appfeed.url", required = true)
    private String url = "";

    /** Where the copy is kept. */
    @Parameter(property = "appfeed.into", required = true)
    private File into = new File("");

    /** The publisher's {@code appfeed.pub}. Of several, separated by commas, any one may have signed. */
    @Parameter(property = "appfeed.key")
    private List<File> key = List.of();

    /** Pulls again and again, until Ctrl-C or three failures in a row. */
    @Parameter(property = "appfeed.watch", defaultValue = "false")
    private boolean watch;

    /** With {@code watch}, the pause between pulls, such as {@code 30s}, {@code 5m} or {@code 1h}. Default: {@code 1m}. */
    @Parameter(property = "appfeed.interval")
    private @Nullable String interval;

    /** With {@code watch}, ends after this many pulls. */
    @Parameter(property = "appfeed.iterations")
    private @Nullable Long iterations;

    /** The time allowed for one file. Default: {@code 5m}. */
    @Parameter(property = "appfeed.timeout")
    private @Nullable String timeout;

    /** Changes as {@code text} in the log, or a line of {@code json} for each pull in {@code outputFile} or on standard output. */
    @Parameter(property = "appfeed.format", defaultValue = "text")
    private String format = "text";

    /** A file for the JSON in place of standard output, where Maven prints too. */
    @Parameter(property = "appfeed.outputFile")
    private @Nullable File outputFile;

    private boolean json;
    private boolean pulledBefore;

    @Override
    void run() throws MojoFailureException {
        json = isJson(format);
        try {
            if (json && outputFile != null) {
                Files.createDirectories(outputFile.toPath().toAbsolutePath().getParent());
                Files.writeString(outputFile.toPath(), "");
            }
            if (!pull()) {
                throw new MojoFailureException(
                        watch ? "Stopped watching, because the pulls keep failing" : "The pull failed");
            }
        } catch (IOException | UncheckedIOException e) {
            throw new MojoFailureException("appfeed.outputFile cannot be written", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MojoFailureException("The pull was interrupted", e);
        }
    }

    private boolean pull() throws MojoFailureException, InterruptedException {
        try {
            return pulls().run(this::print, this::print);
        } catch (PullException unreadableKey) {
            print(unreadableKey);
            return false;
        }
    }

    private Watch pulls() throws MojoFailureException, PullException {
        if (!watch && (interval != null || iterations != null)) {
            throw new MojoFailureException("appfeed.interval and appfeed.iterations need appfeed.watch");
        }
        Subscriber subscriber = parse("url", url, text -> Subscriber.of(PullOptions.address(text), into.toPath()));
        PullLimits limits = timeout == null
                ? PullLimits.DEFAULT
                : parse("timeout", timeout, text -> PullLimits.DEFAULT.withFileTime(PullOptions.duration(text)));
        var trusted = new ArrayList<FeedKey>();
        for (File file : key) {
            trusted.addAll(FeedKey.readAll(file.toPath()));
        }
        Watch pulls = Watch.of(subscriber.withKeys(trusted).withLimits(limits).withProcessEnvironment(System.getenv()));
        pulls = interval == null ? pulls : pulls.withInterval(parse("interval", interval, PullOptions::duration));
        pulls = iterations == null ? pulls : parse("iterations", iterations, pulls::withIterations);
        return watch ? pulls : pulls.withIterations(1);
    }

    private void print(Update update) {
        if (json) {
            printLine(update.toJson());
        } else {
            update.changes().forEach(change -> getLog().info(change.toText()));
        }
        if (!pulledBefore) {
            update.warnings().stream().flatMap(String::lines).forEach(getLog()::warn);
        }
        if (!pulledBefore || !update.written().isEmpty()) {
            getLog().info(update.summary());
        }
        pulledBefore = true;
    }

    private void print(PullException failure) {
        if (json) {
            printLine(failure.toJson());
        }
        failure.toText().lines().forEach(getLog()::error);
        pulledBefore = false;
    }

    private void printLine(String envelope) {
        if (outputFile == null) {
            System.out.writeBytes(envelope.getBytes(UTF_8));
            System.out.flush();
            return;
        }
        try {
            Files.writeString(outputFile.toPath(), envelope, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
