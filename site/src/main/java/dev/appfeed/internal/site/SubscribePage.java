package dev.appfeed.internal.site;

import dev.appfeed.feed.FeedKey;
import dev.appfeed.feed.Index;
import org.jspecify.annotations.Nullable;

/** What {@code subscribe.jte} shows: where the feed is, who signs it, and how to follow it. */
record SubscribePage(
        PageContext context, Index index, @Nullable FeedKey key) {
    static final String PATH = "subscribe.html";
}
