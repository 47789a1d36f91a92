package dev.appfeed.internal.dependency;

import dev.appfeed.feed.FileDigest;
import dev.appfeed.internal.problem.Messages;
import java.util.Collection;

/** A server that has charts. Thread-safe. */
interface ChartRepository {
    /** The versions to choose from. They may be only the one that is asked for, and not yet known to exist. */
    Collection<String> versions(Requirement wanted) throws DependencyException;

    /** The archive of one of those versions, checked against the digest that the server lists for it. */
    byte[] download(String name, String version) throws DependencyException;

    static byte[] verified(byte[] content, String digest) throws DependencyException {
        String actual = FileDigest.of(content).sha256();
        if (!digest.replaceFirst("^sha256:", "").equalsIgnoreCase(actual)) {
            throw new DependencyException(
                    "what was downloaded has the digest " + actual + ", but the repository lists "
                            + Messages.cut(digest, 71),
                    "try again; if it stays so, the file was altered, so tell the repository's owner");
        }
        return content;
    }
}
