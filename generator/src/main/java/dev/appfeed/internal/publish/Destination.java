package dev.appfeed.internal.publish;

import java.io.IOException;
import java.util.Set;

/** Where a publication goes. Files are staged first, and become visible together when they are committed. */
public interface Destination extends AutoCloseable {
    /** One attempt to publish: the files that are at the destination, and the changes staged so far. */
    interface Draft {
        StoredFiles files();

        /** Whether there are traces of a publication, whether or not its index is still there. */
        boolean wasPublishedTo() throws IOException;

        /** Thread-safe. */
        void stage(String path, byte[] content) throws IOException;

        /**
         * Makes the staged files visible, and removes the given ones. Returns false if someone else published first.
         */
        boolean commit(Set<String> removed, String message) throws IOException;
    }

    /** Starts an attempt. It is called again if someone else published first. */
    Draft begin() throws IOException;

    @Override
    void close() throws IOException;
}
