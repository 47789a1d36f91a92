package dev.appfeed.api;

import java.net.URI;

/** A library's {@code public/} folder that is being served, and built again after each change. */
public interface PreviewServer extends AutoCloseable {
    /** Where it listens, ending in a slash. */
    URI address();

    /** Waits until it is closed. If a bug in appfeed or in the request's listener has stopped it, throws that. */
    void await() throws InterruptedException;

    /** Frees the port, and stops watching and Helm. Any thread may call it, and more than once. */
    @Override
    void close();
}
