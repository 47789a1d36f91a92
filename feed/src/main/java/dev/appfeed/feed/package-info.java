/**
 * The files that appfeed publishes, as records. {@link dev.appfeed.feed.FeedJson} reads and writes them, and
 * {@link dev.appfeed.feed.Subscriber} keeps a verified copy of a published feed.
 *
 * <p>The formats grow by gaining fields, so the records' accessors are stable but their constructors are not.
 */
@NullMarked
package dev.appfeed.feed;

import org.jspecify.annotations.NullMarked;
