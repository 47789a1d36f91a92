package dev.appfeed.internal.publish;

import java.io.IOException;
import java.util.Set;

/** Where a publication goes. A delivery is all or nothing: files are staged, and show only once they are committed. */
public interface Destination extends AutoCloseable {
    /** What is there at the start of a delivery, and the means to change it. */
    interface Draft {
        StoredFiles files();

        /** Whether there are traces of a publication, whether or not its index is still there. */
        boolean wasPublishedTo() throws IOException;

        /** Thread-safe. */
        void stage(String path, byte[] content) throws IOException;

        /** Makes the staged files show, and removes the given ones. False if someone else delivered first. */
        boolean commit(Set<String> removed, String message) throws IOException;
    }

    /** Starts a delivery, or starts it again after someone else's. */
    Draft begin() throws IOException;

    @Override
    void close() throws IOException;
}
