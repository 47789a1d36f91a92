package dev.appfeed.internal.publish;

import dev.appfeed.api.PublishRequest;
import dev.appfeed.feed.Index;
import dev.appfeed.feed.PullException;
import dev.appfeed.feed.Subscriber;
import dev.appfeed.internal.model.Versions;
import dev.appfeed.internal.output.FileTrees;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.source.DiskStorage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the publication to add to: the destination's own, or one that was named. It is never none by accident. */
final class Previous implements AutoCloseable {
    private static final String FIRST = "if this is meant to be the first publication, say so with the option `first`";

    private final boolean first;
    private final @Nullable Earlier named;
    private final @Nullable Path download;

    private Previous(boolean first, @Nullable Earlier named, @Nullable Path download) {
        this.first = first;
        this.named = named;
        this.download = download;
    }

    static boolean isUrl(String location) {
        return location.matches("(?is)https?://.*");
    }

    static Previous of(PublishRequest request) throws IOException {
        if (request.previous().isEmpty()) {
            return new Previous(request.first(), null, null);
        }
        String location = request.previous().get();
        if (!isUrl(location)) {
            return new Previous(request.first(), Earlier.in(StoredFiles.in(new DiskStorage(Path.of(location)))), null);
        }
        Path download = Files.createTempDirectory("appfeed-previous");
        try {
            return new Previous(request.first(), pull(location, download, request.environment()), download);
        } catch (RuntimeException e) {
            FileTrees.delete(download);
            throw e;
        }
    }

    private static Earlier pull(String url, Path folder, Map<String, String> environment) {
        try {
            // The signature is checked as that of any earlier publication is, with the same advice.
            Subscriber.of(URI.create(url), folder)
                    .withProcessEnvironment(environment)
                    .pull();
            return Earlier.in(StoredFiles.in(new DiskStorage(folder)));
        } catch (PullException e) {
            if (e.reason() == PullException.Reason.NO_FEED) {
                return Earlier.NONE;
            }
            throw refusal("the previous publication cannot be fetched: " + e.getMessage(), e.hint());
        } catch (IllegalArgumentException e) {
            throw refusal(
                    "the address of the previous publication is malformed", "write it like https://example.org/apps/");
        }
    }

    /** {@code own} is what the destination holds. */
    Earlier choose(Earlier own, Destination.Draft draft) throws IOException {
        Earlier chosen = named == null || own.serial() > named.serial() ? own : named;
        if (first) {
            if (chosen.serial() > 0) {
                throw refusal(
                        "this is not the first publication: there is one with the serial " + chosen.serial(),
                        "leave out the option `first` from now on");
            }
            return Earlier.NONE;
        }
        if (named != null) {
            if (named.serial() == 0) {
                throw refusal(
                        named.exists()
                                ? "the previous index.json is that of a build, not of a publication"
                                : "the previous publication has no index.json",
                        "check its path or address; " + FIRST);
            }
            requireAllOf(named, chosen);
        } else if (own.serial() == 0
                && (own.exists() ? Ledger.read(draft.files()).isPresent() : draft.wasPublishedTo())) {
            throw refusal(
                    "there was a publication here, but its index.json is "
                            + (own.exists() ? "replaced by that of a build" : "missing"),
                    "restore it; " + FIRST);
        }
        return chosen;
    }

    /** A destination that is ahead, as after a cache served an old index, is built on only if it lacks nothing. */
    private static void requireAllOf(Earlier named, Earlier chosen) {
        Map<String, Index.App> kept = chosen.apps().stream().collect(Collectors.toMap(Index.App::name, app -> app));
        for (Index.App app : named.apps()) {
            Index.App later = kept.get(app.name());
            for (Index.ReleaseLink link : app.releases()) {
                boolean known = later != null
                        && (later.releases().stream()
                                        .anyMatch(other -> other.version().equals(link.version()))
                                || (later.prunedThrough() != null
                                        && Versions.ORDER.compare(link.version(), later.prunedThrough()) <= 0));
                if (!known) {
                    throw refusal(
                            "the destination has a higher serial than the previous publication, but lacks its "
                                    + app.name() + " " + link.version(),
                            "publish to an empty folder, or check which of the two is your feed");
                }
            }
        }
    }

    private static Refusal refusal(String message, String hint) {
        return new Refusal(Rule.PUBLISH_EARLIER, message, hint);
    }

    @Override
    public void close() throws IOException {
        if (download != null) {
            FileTrees.delete(download);
        }
    }
}
