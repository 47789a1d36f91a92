package dev.appfeed.internal.publish;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import dev.appfeed.internal.storage.Storage;
import java.util.Optional;

/** Tells which versions a publication has. Throws {@link PublishException} if it cannot be read. */
public final class PublishedVersions {
    private final PublishedFeed feed;

    /** A storage without an index has none. */
    public PublishedVersions(Storage publication) {
        this.feed = PublishedFeed.in(StoredFiles.in(publication));
    }

    public Optional<Index.App> app(String name) {
        return feed.apps().stream().filter(app -> app.name().equals(name)).findFirst();
    }

    public Optional<Release> release(Index.App app, String version) {
        return app.releases().stream()
                .filter(link -> link.version().equals(version))
                .findFirst()
                .map(link -> feed.release(app, link));
    }
}
