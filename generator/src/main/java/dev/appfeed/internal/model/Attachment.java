package dev.appfeed.internal.model;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.source.Folder;
import java.util.Optional;

/**
 * A file that a README names. It is read again when it is published, so that a library's screenshots are never all in
 * memory.
 *
 * @param path relative to the app's folder
 * @param folder the one that holds it
 */
public record Attachment(String path, Folder folder) {
    public Optional<byte[]> read() {
        return folder.bytes(path.substring(path.lastIndexOf('/') + 1), new Problems());
    }
}
